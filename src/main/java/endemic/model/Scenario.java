package endemic.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * All that the general engine runs, but for the network and λ.
 *
 * @param hasTimedContacts whether the network's contacts come and go
 */
public record Scenario(
    CompartmentModel disease,
    List<Intervention> interventions,
    boolean hasTimedContacts,
    Progression progression) {
  public static Scenario of(
      CompartmentModel disease, List<Intervention> interventions, boolean hasTimedContacts) {
    return new Scenario(disease, interventions, hasTimedContacts, new Progression(disease));
  }

  /** Whether every outbreak dies out for good, as nobody is infected twice in the same way. */
  public boolean mustEnd() {
    Stream<Transition> steadyMoves =
        interventions.stream()
            .flatMap(one -> one.move().filter(move -> one.repeats() || move.perDay() > 0).stream())
            .map(
                move ->
                    new Transition.Spontaneous(
                        "", move.from(), Transition.Branch.only(move.to()), Wait.atRate(1)));
    CompartmentModel all =
        new CompartmentModel(
            disease.states(),
            disease.infected(),
            Stream.concat(disease.transitions().stream(), steadyMoves).toList());
    return disease.recovers() && !all.reinfects() && all.infectionFromNowhere().isEmpty();
  }

  /** The last time at which an intervention is set to bring in new cases; 0 if none is. */
  public double lastIntroduction() {
    return interventions.stream()
        .filter(one -> one.move().filter(move -> disease.isInfected(move.to())).isPresent())
        .mapToDouble(Intervention::start)
        .max()
        .orElse(0);
  }

  /** Whether any transition or intervention brings nodes into a state. */
  public boolean leadsTo(int state) {
    return disease.transitions().stream()
            .flatMap(one -> one.to().stream())
            .anyMatch(branch -> branch.state() == state)
        || interventions.stream()
            .flatMap(one -> one.move().stream())
            .anyMatch(move -> move.to() == state);
  }
}
