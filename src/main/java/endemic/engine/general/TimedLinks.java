package endemic.engine.general;

import endemic.engine.TimeHeap;
import endemic.graph.Contacts;
import endemic.graph.Graph;
import endemic.graph.NodeFactors;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The contacts of one layer of a temporal network. */
final class TimedLinks implements Links {
  final Contacts contacts;
  private final int layer;
  private final @Nullable NodeFactors factors;
  private final IntPredicate inside;

  /** The most that each node's contacts weigh at one time. Only a profile needs it. */
  private final float[] peaks;

  TimedLinks(
      Graph graph,
      int layer,
      @Nullable NodeFactors factors,
      IntPredicate inside,
      boolean hasProfile) {
    contacts = graph.contacts().orElseThrow();
    this.layer = layer;
    this.factors = factors;
    this.inside = inside;
    peaks = new float[hasProfile ? graph.nodes() : 0];
    for (int node = 0; node < peaks.length; node++) {
      TimeHeap open = new TimeHeap();
      double sum = 0;
      for (int slot = contacts.first(node); slot < contacts.first(node + 1); slot++) {
        while (open.firstTime() <= contacts.start(slot)) {
          sum -= weight(node, open.takeFirst());
        }
        open.add(slot, contacts.end(slot));
        sum += weight(node, slot);
        peaks[node] = Math.max(peaks[node], (float) sum);
      }
    }
  }

  /** It is 0 for a contact in another layer. */
  @Override
  public double weight(int node, int slot) {
    int partner = contacts.partner(slot);
    if (contacts.layer(slot) != layer || !inside.test(partner)) {
      return 0;
    }
    return factors == null
        ? contacts.weight(slot)
        : contacts.weight(slot) * factors.infectivity()[node] * factors.susceptibility()[partner];
  }

  /** The time at which the record last began. */
  double origin(double time) {
    Contacts.Kind kind = contacts.kind();
    return kind.repeats() ? Math.floor(time / kind.period()) * kind.period() : 0;
  }

  @Override
  public double strength(int node) {
    return peaks[node];
  }

  @Override
  public int target(int node, double share, double time) {
    double now = time - origin(time);
    double left = share * peaks[node];
    for (int slot = contacts.firstFrom(node, now);
        slot < contacts.first(node + 1) && contacts.start(slot) <= now;
        slot++) {
      left -= contacts.end(slot) > now ? weight(node, slot) : 0;
      if (left < 0) {
        return contacts.partner(slot);
      }
    }
    return NOBODY;
  }

  @Override
  public int partner(int node, int slot) {
    return contacts.partner(slot);
  }
}
