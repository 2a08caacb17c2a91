package endemic.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Any disease as data. Every node starts in the first state.
 *
 * @param infected the states that count in ρ, and keep an epidemic alive
 */
public record CompartmentModel(
    List<String> states, Set<Integer> infected, List<Transition> transitions) {
  public static final int MOST_STATES = 64;

  public boolean isInfected(int state) {
    return infected.contains(state);
  }

  public Stream<Transition.Spontaneous> exits(int state) {
    return transitions.stream()
        .filter(one -> one.from() == state)
        .filter(Transition.Spontaneous.class::isInstance)
        .map(Transition.Spontaneous.class::cast);
  }

  public Stream<Transition.Induced> induced() {
    return transitions.stream()
        .filter(Transition.Induced.class::isInstance)
        .map(Transition.Induced.class::cast);
  }

  /**
   * Whether it passes the disease on. Only such transitions take the nodes' susceptibility and
   * infectivity.
   */
  public boolean isInfection(Transition.Induced transition) {
    return isInfected(transition.by())
        && transition.to().stream().anyMatch(branch -> isInfected(branch.state()));
  }

  /** Whether nodes in a state infect. A node's factor on recovery speeds up its stay there. */
  public boolean isInfectious(int state) {
    return induced().anyMatch(one -> one.by() == state && isInfection(one));
  }

  /** The infections that start an epidemic: those from the earliest state that has any. */
  public List<Transition.Induced> firstInfections() {
    int from = induced().filter(this::isInfection).mapToInt(Transition::from).min().orElse(0);
    return induced().filter(one -> isInfection(one) && one.from() == from).toList();
  }

  /**
   * The first infectious state of each strain: of each group of states that no earlier group leads
   * to.
   */
  public List<Integer> seedStates() {
    List<Integer> seeds = new ArrayList<>();
    Set<Integer> covered = new HashSet<>();
    for (int state = 0; state < states.size(); state++) {
      if (isInfectious(state) && !covered.contains(state)) {
        seeds.add(state);
        covered.addAll(reach(state, this::caused));
      }
    }
    return seeds;
  }

  /**
   * A state itself if it infects, and else the first infectious one from which a node comes to it
   * without recovering, or the first of all.
   */
  public int infectiousBefore(int state) {
    List<Integer> infectious =
        IntStream.range(0, states.size()).filter(this::isInfectious).boxed().toList();
    return infectious.contains(state) || infectious.isEmpty()
        ? state
        : infectious.stream()
            .filter(
                earlier ->
                    reach(earlier, from -> exits(from).filter(unused -> isInfected(from)))
                        .contains(state))
            .findFirst()
            .orElse(infectious.get(0));
  }

  /** The states that an infected one turns into or brings about, while they are infected. */
  private Stream<Transition> caused(int state) {
    return transitions.stream()
        .filter(
            one ->
                isInfected(state)
                    && (one instanceof Transition.Induced induced && isInfection(induced)
                            ? induced.by()
                            : one.from())
                        == state);
  }

  /** The states that a node can come to from one, that one included. */
  public Set<Integer> after(int state) {
    return reach(state, from -> transitions.stream().filter(one -> one.from() == from));
  }

  /** The same by some transitions out of each state. */
  public static Set<Integer> reach(int start, IntFunction<Stream<? extends Transition>> next) {
    List<Integer> found = new ArrayList<>(List.of(start));
    for (int i = 0; i < found.size(); i++) {
      next.apply(found.get(i))
          .flatMap(one -> one.to().stream())
          .map(Transition.Branch::state)
          .filter(state -> !found.contains(state))
          .forEachOrdered(found::add);
    }
    return Set.copyOf(found);
  }

  /** Whether every infection comes to an end by itself. */
  public boolean recovers() {
    return infected.stream().allMatch(state -> !infected.containsAll(reach(state, this::exits)));
  }

  /** Whether a node can be infected again after an infection has ended. */
  public boolean reinfects() {
    return infected.stream()
        .flatMap(state -> after(state).stream())
        .filter(state -> !isInfected(state))
        .anyMatch(
            state ->
                after(state).stream()
                    .anyMatch(later -> isInfected(later) && after(later).contains(state)));
  }

  /** A transition by which a node is infected without an infected neighbour, if there is one. */
  public Optional<Transition> infectionFromNowhere() {
    return transitions.stream()
        .filter(
            one ->
                !isInfected(one.from())
                    && one.to().stream().anyMatch(branch -> isInfected(branch.state())))
        .filter(one -> !(one instanceof Transition.Induced induced && isInfected(induced.by())))
        .findFirst();
  }

  /** Whether the states of the nodes alone tell what can happen next. */
  public boolean isMarkovian() {
    return transitions.stream()
        .allMatch(
            one ->
                one instanceof Transition.Spontaneous exit
                    ? exit.after().isExponential()
                    : ((Transition.Induced) one).profile().isEmpty());
  }
}
