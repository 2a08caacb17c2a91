package endemic.random;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  @Test
  void theInlinedGeneratorIsTheLibrarys() {
    RandomStream inlined = RandomStream.of(7, "a");
    RandomStream library = RandomStream.of(7, "a");
    long[] filled = new long[100];
    inlined.fill(filled, filled.length);
    assertThat(filled).isEqualTo(library.longs(100).toArray());
    assertThat(inlined.nextLong()).isEqualTo(library.nextLong());
  }

  @Test
  void aRestoredStreamGoesOnAfterAnyKindOfDraw() {
    RandomStream original = RandomStream.of(7, "a");

    draws(original);
    StateWriter out = new StateWriter();
    original.save(out);
    RandomStream restored = RandomStream.of(8, "b");
    restored.restore(new StateReader(out.toBytes()));
    assertThat(draws(restored)).isEqualTo(draws(original));
  }

  @Test
  void seedAndNameBothMatter() {
    assertThat(
            Stream.of(RandomStream.of(1, "a"), RandomStream.of(2, "a"), RandomStream.of(1, "b"))
                .map(RandomStream::nextLong))
        .doesNotHaveDuplicates();
  }

  private static List<Object> draws(RandomStream random) {
    return List.of(
        random.nextInt(1000), random.nextBoolean(), random.nextExponential(), random.nextDouble());
  }
}
