package endemic.engine.sis;

import endemic.model.Model;
import endemic.random.RandomStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of the four compartments each node is in, with lists of the exposed and the recovered. The
 * compartment is in the two high bits of the byte that counts the node's missing tickets.
 */
final class Compartments {
  static final int SUSCEPTIBLE = 0;
  static final int INFECTIOUS = 0x40;
  static final int EXPOSED = 0x80;
  static final int RECOVERED = 0xc0;

  /** The other bits, and so the most tickets of a node. */
  static final int TICKETS = 0x3f;

  /** A {@link #state} starts with the numbers of the infectious and of the exposed. */
  private static final int HEADER = 2;

  final Stage exposed;
  final Stage recovered;
  private final byte[] states;

  Compartments(Model model, TicketList tickets) {
    states = tickets.missing;
    exposed = new Stage(model.latencyRate().orElse(0));
    recovered = new Stage(model.waningRate().orElse(0));
  }

  int of(int node) {
    return states[node] & 0xff & ~TICKETS;
  }

  /** Leaves the lists as they are. */
  void set(int node, int compartment) {
    states[node] = (byte) ((states[node] & TICKETS) | compartment);
  }

  /** The rate at which any node leaves the exposed or the recovered. */
  double totalRate() {
    return exposed.totalRate() + recovered.totalRate();
  }

  void expose(int node) {
    set(node, EXPOSED);
    exposed.add(node);
  }

  /** An infectious node becomes immune, or susceptible if the model has no immunity. */
  void recover(int node) {
    if (recovered.rate > 0) {
      set(node, RECOVERED);
      recovered.add(node);
    } else {
      set(node, SUSCEPTIBLE);
    }
  }

  /** Makes the recovered node at an index susceptible, if there is one. */
  void waneAt(int index) {
    if (index < recovered.size()) {
      states[recovered.take(index)] &= TICKETS;
    }
  }

  /** Lets each immunity that does not outlast a span wane. */
  void wane(double span, RandomStream random) {
    for (int index = recovered.size() - 1; index >= 0; index--) {
      if (random.nextExponential() < recovered.rate * span) {
        set(recovered.take(index), SUSCEPTIBLE);
      }
    }
  }

  /** Makes the exposed and the recovered susceptible. */
  void clearStages() {
    clear(exposed);
    clear(recovered);
  }

  private void clear(Stage stage) {
    while (stage.size() > 0) {
      set(stage.take(stage.size() - 1), SUSCEPTIBLE);
    }
  }

  /** After its header: the given infectious nodes, the exposed and the recovered. */
  int[] state(int[] infectious) {
    int[] header = {infectious.length, exposed.size()};
    return Stream.of(header, infectious, exposed.toArray(), recovered.toArray())
        .flatMapToInt(IntStream::of)
        .toArray();
  }

  /** Fills the empty stages from a state, and returns the nodes that are to be infectious. */
  int[] enter(int[] state) {
    int firstExposed = HEADER + state[0];
    int firstRecovered = firstExposed + state[1];
    Arrays.stream(state, firstExposed, firstRecovered).forEachOrdered(this::expose);
    Arrays.stream(state, firstRecovered, state.length).forEachOrdered(this::recover);
    return Arrays.copyOfRange(state, HEADER, firstExposed);
  }
}
