package endemic.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScratchTest {
  @Test
  void anArrayGoesToOneLaterTaskAndNeverToTwoHolders() {
    Scratch scratch = new Scratch();
    byte[] first = scratch.setUp(() -> Scratch.bytes(8));
    byte[] outside = Scratch.bytes(8);
    List<byte[]> second = scratch.setUp(() -> List.of(Scratch.bytes(8), Scratch.bytes(8)));

    assertThat(outside).isNotSameAs(first);
    assertThat(second.get(0)).isSameAs(first);
    assertThat(second.get(1)).isNotSameAs(first).isNotSameAs(outside);
    assertThat(scratch.setUp(() -> Scratch.bytes(9))).hasSize(9);
  }

  @Test
  void anArrayThatWasLetGoStaysWithItsTask() {
    Scratch scratch = new Scratch();
    byte[] kept = scratch.setUp(() -> Scratch.bytes(8));
    scratch.letGo();
    assertThat(scratch.setUp(() -> Scratch.bytes(8))).isNotSameAs(kept);
  }
}
