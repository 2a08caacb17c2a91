package endemic.api;

import endemic.engine.general.Epidemic;
import endemic.engine.general.EpidemicSystem;
import endemic.model.Model;
import java.util.List;
import java.util.Optional;

/**
 * One exact continuous-time epidemic of any {@link Disease}, with its own states and interventions,
 * on a static or a temporal network. It runs on the calling thread with no actors and no files. A
 * disease without {@code states} is SIR, with the states S, I and R, and E if it has a latent
 * stage. Not safe for use by several threads.
 */
public final class Simulation {
  private final Network network;
  private final List<String> states;
  private final Epidemic epidemic;

  /** Starts at time 0 with every node in the first state, unless it is immunized. */
  public Simulation(Network network, Disease disease, double lambda, long seed) {
    this.network = network;
    Model model = disease.on(network, Model.Family.SIR).asSir();
    states = model.scenario().orElseThrow().disease().states();
    EpidemicSystem system =
        EndemicException.translating(() -> EpidemicSystem.of(model, network.graph()));
    epidemic =
        new Epidemic(
            system,
            lambda,
            Simulations.stream(seed),
            new Epidemic.Observer() {
              @Override
              public boolean putsBack() {
                return true;
              }
            });
    epidemic.reset(0);
  }

  /** The names of the states. */
  public List<String> states() {
    return states;
  }

  /**
   * Puts a node into a state now, where its waits begin anew.
   *
   * @throws IllegalArgumentException if the node is immunized, or there is no such state
   */
  public void put(int node, String state) {
    if (network.isImmunized(node)) {
      throw new IllegalArgumentException("the node " + network.label(node) + " is immunized");
    }
    epidemic.move(node, number(state), Epidemic.NO_SOURCE);
  }

  /**
   * Goes on until a node has changed its state; false if nobody was infected, or nothing more can
   * happen.
   */
  public boolean step() {
    return epidemic.step();
  }

  /** Carries out every event up to a time, which becomes the present. */
  public void advanceTo(double time) {
    Simulations.requireFuture(time, time());
    epidemic.advanceTo(time);
  }

  /** The present. */
  public double time() {
    return epidemic.time();
  }

  /** The number of nodes in a state. */
  public int count(String state) {
    return epidemic.count(number(state));
  }

  /** The number of nodes in the infected states. */
  public int infected() {
    return epidemic.infected();
  }

  /** A node's state; empty if it is immunized. */
  public Optional<String> state(int node) {
    return network.isImmunized(node)
        ? Optional.empty()
        : Optional.of(states.get(epidemic.state(node)));
  }

  private int number(String state) {
    if (!states.contains(state)) {
      throw new IllegalArgumentException(
          "there is no state " + state + ", only " + String.join(", ", states));
    }
    return states.indexOf(state);
  }
}
