package endemic.engine.sis;

import endemic.graph.Graph;
import endemic.model.Model;
import endemic.random.RandomStream;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * A slow twin for any model and period, with a reflecting boundary. When a node becomes infectious
 * it draws its period and every attempt on every arc within it, and all events wait in one queue.
 */
final class EventByEvent {
  private enum Kind {
    ATTEMPT,
    ONSET,
    RECOVERY,
    WANING
  }

  private record Event(double time, Kind kind, int node) {}

  private final Graph graph;
  private final Model model;
  private final RandomStream random;
  private final double[][] infection;
  private final float[] recovery;
  private final boolean[] taken;
  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingDouble(Event::time));
  private double now;
  private int infected = 1;

  /** Node 0 is infectious at first. */
  EventByEvent(Graph graph, Model model, double lambda, RandomStream random) {
    this.graph = graph;
    this.model = model;
    this.random = random;
    infection = ModelEquation.infectionRates(graph, model, lambda, node -> true);
    recovery = ModelEquation.factors(graph).recovery();
    taken = new boolean[graph.nodes()];
    taken[0] = true;
    beginPeriod(0);
  }

  /** {duration, ∫n dt, ∫n² dt} over so many events. */
  double[] block(int count) {
    double[] sums = new double[3];
    for (int i = 0; i < count; i++) {
      Event event = events.remove();
      double lasted = event.time - now;
      sums[0] += lasted;
      sums[1] += lasted * infected;
      sums[2] += lasted * infected * infected;
      now = event.time;
      switch (event.kind) {
        case ATTEMPT -> attempt(event.node);
        case ONSET -> beginPeriod(event.node);
        case RECOVERY -> endPeriod(event.node);
        case WANING -> taken[event.node] = false;
      }
    }
    return sums;
  }

  private void attempt(int node) {
    if (!taken[node]) {
      taken[node] = true;
      infected++;
      model.latencyRate().ifPresentOrElse(r -> after(r, Kind.ONSET, node), () -> beginPeriod(node));
    }
  }

  private void beginPeriod(int node) {
    double end = now + model.period().sample(random) / (model.recoveryRate() * recovery[node]);
    events.add(new Event(end, Kind.RECOVERY, node));
    for (int i = 0; i < graph.degree(node); i++) {
      int target = graph.neighbour(node, i);
      double rate = infection[node][target];
      for (double t = now + wait(rate); t < end; t += wait(rate)) {
        events.add(new Event(t, Kind.ATTEMPT, target));
      }
    }
  }

  private void endPeriod(int node) {
    if (infected == 1) {
      beginPeriod(node);
    } else {
      infected--;
      model
          .waningRate()
          .ifPresentOrElse(r -> after(r, Kind.WANING, node), () -> taken[node] = false);
    }
  }

  private void after(double rate, Kind kind, int node) {
    events.add(new Event(now + wait(rate), kind, node));
  }

  private double wait(double rate) {
    return random.nextExponential() / rate;
  }
}
