package endemic.runtime.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderedChannelTest {
  private final Deque<WireMessage.Frame> there = new ArrayDeque<>();
  private final Deque<WireMessage.Frame> back = new ArrayDeque<>();
  private final OrderedChannel near = new OrderedChannel(there::add, new TrafficCounter());
  private final OrderedChannel far = new OrderedChannel(back::add, new TrafficCounter());

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 0.3})
  void messagesArriveOnceAndInOrderThoughFramesAreLostAndRepeated(double faults) {
    Random random = new Random(1);
    List<byte[]> messages = new ArrayList<>();
    for (int size :
        new int[] {
          0, 1, OrderedChannel.FRAME_BYTES, OrderedChannel.FRAME_BYTES + 1, 5_000_000, 7
        }) {
      byte[] message = new byte[size];
      random.nextBytes(message);
      messages.add(message);
      near.send(message);
      far.send(message);
    }
    List<byte[]> atNear = new ArrayList<>();
    List<byte[]> atFar = new ArrayList<>();
    for (int tick = 0; tick < 10_000 && !(near.isDrained() && far.isDrained()); tick++) {
      deliver(there, far, atFar, random, faults);
      deliver(back, near, atNear, random, faults);
      near.tick();
      far.tick();
    }
    assertThat(Arrays.deepEquals(atFar.toArray(), messages.toArray())).isTrue();
    assertThat(Arrays.deepEquals(atNear.toArray(), messages.toArray())).isTrue();
  }

  private static void deliver(
      Deque<WireMessage.Frame> frames,
      OrderedChannel to,
      List<byte[]> messages,
      Random random,
      double faults) {
    while (!frames.isEmpty()) {
      WireMessage.Frame frame = frames.remove();
      if (random.nextDouble() < faults) {
        frames.add(frame);
      }
      if (random.nextDouble() >= faults) {
        to.receive(frame).ifPresent(messages::add);
      }
    }
  }

  @Test
  void aReceiverThatDoesNotAnswerGetsOneWindowAndNoMore() {
    near.send(new byte[100 * OrderedChannel.FRAME_BYTES]);
    assertThat(there).hasSize(OrderedChannel.WINDOW);
    assertThat(near.hasRoom()).isFalse();
    far.receive(there.getFirst());
    far.acknowledge();
    near.receive(back.remove());
    assertThat(there).hasSize(OrderedChannel.WINDOW + 1);
  }
}
