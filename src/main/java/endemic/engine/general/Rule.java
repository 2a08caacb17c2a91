package endemic.engine.general;

import endemic.model.Transition;
import endemic.model.Wait;
import endemic.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a node in some state acts at one λ: by a spontaneous transition, or by attempts
 * along one layer.
 *
 * @param only the state that it leads to, or −1 if it branches
 * @param rate of an exponential wait, or of the attempts along an edge of weight 1 under the widest
 *     contacts that interventions allow
 * @param timing the wait of a spontaneous transition, or the profile of an induced one, unless its
 *     rate is constant
 * @param links none for a spontaneous transition
 * @param isFinal whether no node ever comes into the state {@code from}, so that one attempt along
 *     an edge is enough
 * @param isByEdge whether each edge or contact has its own attempt on the {@link Agenda}
 */
record Rule(
    int number,
    Transition transition,
    int from,
    int only,
    double rate,
    @Nullable Wait timing,
    @Nullable Links links,
    int layer,
    boolean isFinal,
    boolean isByEdge) {
  /**
   * With more attempts along an edge in one infection, most would come too late. It is then cheaper
   * to schedule the first along each edge, at a cost that does not grow with λ.
   */
  private static final double MANY_ATTEMPTS = 4;

  static Rule of(int number, Transition.Spontaneous exit) {
    Wait after = exit.after();
    return new Rule(
        number,
        exit,
        exit.from(),
        only(exit),
        1 / after.mean(),
        after.isExponential() ? null : after,
        null,
        0,
        /* isFinal= */ false,
        /* isByEdge= */ false);
  }

  static Rule of(
      int number, EpidemicSystem.Route route, double rate, double infectionTime, boolean isFinal) {
    Transition.Induced transition = route.transition();
    boolean isByEdge =
        transition.profile().isEmpty()
            && (!(route.links() instanceof Links.Lasting edges)
                || (isFinal && rate * edges.meanWeight() * infectionTime > MANY_ATTEMPTS));
    return new Rule(
        number,
        transition,
        transition.from(),
        only(transition),
        rate,
        transition.profile().orElse(null),
        route.links(),
        route.layer(),
        isFinal,
        isByEdge);
  }

  /** Whether it fires at a constant rate, and so needs no {@link Agenda}. */
  boolean isSteady() {
    return timing == null && !isByEdge;
  }

  /** Of a steady rule, in a node whose stay runs at some speed. */
  double rateOf(int node, double speed) {
    return rate * (links == null ? speed : links.strength(node));
  }

  private static int only(Transition transition) {
    return transition.to().size() == 1 ? transition.to().get(0).state() : -1;
  }

  int branch(RandomStream random) {
    return only >= 0 ? only : transition.branch(random);
  }
}
