package endemic.api;

import endemic.engine.general.Epidemic;
import endemic.engine.general.EpidemicSystem;
import endemic.model.CompartmentModel;
import endemic.model.Model;
import java.util.Objects;

/**
 * One exact continuous-time SIR epidemic, run on the calling thread with no actors and no files.
 * With a {@link Disease} it may be SEIR, or have any infectious period. Not safe for use by several
 * threads.
 */
public final class SirSimulation {
  private final Network network;
  private final CompartmentModel disease;
  private final Epidemic epidemic;

  /**
   * Starts at time 0 with everybody susceptible who is not immunized; {@code lambda} is the rate
   * per edge, and the removal rate is 1.
   */
  public SirSimulation(Network network, double lambda, long seed) {
    this(network, Disease.PLAIN, lambda, seed);
  }

  /**
   * The same for a disease, in whose units {@code lambda} and the times are.
   *
   * @throws IllegalArgumentException if the disease has a waning rate, or needs a {@link
   *     Simulation}
   */
  public SirSimulation(Network network, Disease disease, double lambda, long seed) {
    this(network, builtIn(disease.on(network, Model.Family.SIR)), lambda, seed);
  }

  private SirSimulation(Network network, Model model, double lambda, long seed) {
    this.network = network;
    disease = model.compartments(Model.Family.SIR);
    epidemic =
        new Epidemic(
            EpidemicSystem.of(model.asSir(), network.graph()),
            lambda,
            Simulations.stream(seed),
            new Epidemic.Observer() {});
    epidemic.reset(0);
  }

  /**
   * Makes a node infectious now, if it is susceptible.
   *
   * @throws IllegalArgumentException if the node is immunized
   */
  public void infect(int node) {
    if (network.isImmunized(node)) {
      throw new IllegalArgumentException("the node " + network.label(node) + " is immunized");
    }
    if (state(node) == 0) {
      epidemic.move(node, number("I"), Epidemic.NO_SOURCE);
    }
  }

  /** Carries out the next change of a node's state; false if nobody was infected. */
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

  /** The number of susceptible nodes. Immunized ones are neither susceptible nor removed. */
  public int susceptible() {
    return epidemic.count(0);
  }

  /** The number of infected nodes: the exposed and the infectious. */
  public int infected() {
    return epidemic.infected();
  }

  /** The number of infected nodes that are not yet infectious. */
  public int exposed() {
    return infected() - epidemic.count(number("I"));
  }

  /** The number of removed nodes. */
  public int removed() {
    return epidemic.count(number("R"));
  }

  /** Whether a node is exposed or infectious. */
  public boolean isInfected(int node) {
    return epidemic.isInfectedState(state(node));
  }

  /** Whether a node has been removed. */
  public boolean isRemoved(int node) {
    return state(node) == number("R");
  }

  private int number(String state) {
    return disease.states().indexOf(state);
  }

  private int state(int node) {
    return epidemic.state(Objects.checkIndex(node, network.nodes()));
  }

  private static Model builtIn(Model model) {
    if (model.scenario().isPresent()) {
      throw new IllegalArgumentException(
          "own states, interventions, layers and times need a Simulation");
    }
    if (model.waningRate().isPresent()) {
      throw new IllegalArgumentException(
          "model.waning-rate has no meaning in SIR, whose immunity lasts for ever");
    }
    return model;
  }
}
