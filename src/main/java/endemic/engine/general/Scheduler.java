package endemic.engine.general;

import endemic.graph.Contacts;
import endemic.model.Wait;
import endemic.random.RandomStream;

/** Draws the times of the events that wait on the {@link Agenda}. */
final class Scheduler {
  /** A node looks so many contacts ahead at a time. */
  private static final int LOOK_AHEAD = 48;

  /**
   * An attempt on the agenda costs as much as so many of them, and is wasted if the stay ends
   * before.
   */
  private static final int CONTACTS_PER_ATTEMPT = 16;

  private final Agenda agenda;
  private final RandomStream random;

  Scheduler(Agenda agenda, RandomStream random) {
    this.agenda = agenda;
    this.random = random;
  }

  /**
   * For a node that has just entered the state of a rule, where its stay runs at some speed.
   *
   * @param phase the time of the contact record at the time 0
   */
  void begin(Rule rule, int node, double speed, double time, double phase) {
    Wait wait = rule.timing();
    Links links = rule.links();
    if (wait != null) {
      // A profile spreads a Poisson number of attempts over independent times.
      double left =
          links == null ? 1 : rule.rate() * links.strength(node) / speed - random.nextExponential();
      for (; left > 0; left -= links == null ? 1 : random.nextExponential()) {
        agenda.add(time + wait.sample(random) / speed, node, rule.number(), 0, 0);
      }
    } else if (links instanceof TimedLinks timed) {
      double origin = timed.origin(phase + time);
      lookAhead(
          rule,
          timed,
          node,
          timed.contacts.firstFrom(node, phase + time - origin),
          origin - phase,
          time);
    } else if (links instanceof Links.Lasting edges) {
      for (int slot = 0; slot < edges.graph().degree(node); slot++) {
        nextAttempt(rule, edges, node, slot, 0, time);
      }
    }
  }

  /** Along one edge, or one contact unless that is over by then. The record began at the origin. */
  void nextAttempt(Rule rule, Links links, int node, int slot, double origin, double time) {
    double next = time + random.nextExponential() / (rule.rate() * links.weight(node, slot));
    if (next
        < (links instanceof TimedLinks timed
            ? origin + timed.contacts.end(slot)
            : Double.POSITIVE_INFINITY)) {
      agenda.add(next, node, rule.number(), slot, origin);
    }
  }

  /**
   * Schedules the first attempt in each of a node's next contacts, and a further look when the last
   * of them has begun, which has the complement of its slot. One exponential number serves all
   * contacts until it is used up.
   */
  void lookAhead(
      Rule rule, TimedLinks links, int node, int firstSlot, double firstOrigin, double time) {
    Contacts contacts = links.contacts;
    int end = contacts.first(node + 1);
    double origin = firstOrigin;
    double left = random.nextExponential() / rule.rate();
    for (int slot = firstSlot, ahead = 0; ; slot++) {
      if (slot == end) {
        slot = contacts.first(node);
        origin += contacts.kind().period();
        if (slot == end || !contacts.kind().repeats()) {
          return;
        }
      }
      double start = origin + contacts.start(slot);
      if (start > time && ahead++ >= LOOK_AHEAD) {
        agenda.add(start, node, rule.number(), ~slot, origin);
        return;
      }
      double from = start > time ? start : time;
      double lasts = start + contacts.duration(slot) - from;
      double weight = lasts > 0 ? links.weight(node, slot) : 0;
      if (left < weight * lasts) {
        agenda.add(from + left / weight, node, rule.number(), slot, origin);
        ahead += start > time ? CONTACTS_PER_ATTEMPT : 0;
        left = random.nextExponential() / rule.rate();
      } else {
        left -= weight * lasts;
      }
    }
  }
}
