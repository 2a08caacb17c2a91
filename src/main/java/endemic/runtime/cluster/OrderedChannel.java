package endemic.runtime.cluster;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One end of a line that delivers messages of any size once and in order, over Akka's remoting,
 * which limits their size and drops them when a connection breaks. It is the go-back-N protocol:
 * only a window of frames is ever under way, and one that stalls is sent again. One actor owns it.
 */
public final class OrderedChannel {
  /** How often {@link #tick} is due. */
  public static final Duration TICK = Duration.ofMillis(500);

  static final int FRAME_BYTES = 1 << 16;
  static final int WINDOW = 32;
  private static final int STALLED_TICKS = 6;

  private final Consumer<WireMessage.Frame> peer;
  private final TrafficCounter traffic;
  private final Deque<ByteBuffer> unsent = new ArrayDeque<>();
  private final Deque<WireMessage.Frame> underWay = new ArrayDeque<>();
  private ByteArrayOutputStream arriving = new ByteArrayOutputStream();
  private long sent;
  private long received;
  private long acknowledged;
  private int stalled;
  private long heard = System.nanoTime();

  public OrderedChannel(Consumer<WireMessage.Frame> peer, TrafficCounter traffic) {
    this.peer = peer;
    this.traffic = traffic;
  }

  public void send(byte[] message) {
    unsent.add(ByteBuffer.wrap(message));
    fillWindow();
  }

  /** Whether a further message would leave at once. */
  public boolean hasRoom() {
    return underWay.size() < WINDOW;
  }

  /** Whether the other end has all that was sent. */
  public boolean isDrained() {
    return underWay.isEmpty();
  }

  /** The time since the other end was last heard. It speaks at every tick. */
  public Duration silence() {
    return Duration.ofNanos(System.nanoTime() - heard);
  }

  /** Takes a frame in, and returns the message that it completes. */
  public Optional<byte[]> receive(WireMessage.Frame frame) {
    traffic.count(frame);
    heard = System.nanoTime();
    while (!underWay.isEmpty() && underWay.getFirst().number() <= frame.received()) {
      underWay.remove();
      stalled = 0;
    }
    fillWindow();
    if (frame.number() != received + 1) {
      return Optional.empty();
    }
    received++;
    if (received - acknowledged >= WINDOW / 4) {
      acknowledge();
    }
    arriving.writeBytes(frame.bytes());
    if (!frame.last()) {
      return Optional.empty();
    }
    byte[] message = arriving.toByteArray();
    arriving = new ByteArrayOutputStream();
    return Optional.of(message);
  }

  /** Gives a sign of life, and repeats the frames that seem lost. */
  public void tick() {
    acknowledge();
    if (!underWay.isEmpty() && ++stalled >= STALLED_TICKS) {
      stalled = 0;
      underWay.forEach(this::transmit);
    }
  }

  /** Tells the other end at once what has arrived. */
  public void acknowledge() {
    acknowledged = received;
    transmit(new WireMessage.Frame(0, received, false, new byte[0]));
  }

  private void fillWindow() {
    while (hasRoom() && !unsent.isEmpty()) {
      ByteBuffer message = unsent.getFirst();
      byte[] piece = new byte[Math.min(FRAME_BYTES, message.remaining())];
      message.get(piece);
      if (!message.hasRemaining()) {
        unsent.remove();
      }
      acknowledged = received;
      underWay.add(new WireMessage.Frame(++sent, received, !message.hasRemaining(), piece));
      transmit(underWay.getLast());
    }
  }

  private void transmit(WireMessage.Frame frame) {
    traffic.count(frame);
    peer.accept(frame);
  }
}
