package endemic.engine.sis;

import endemic.engine.general.Epidemic;
import endemic.engine.general.EpidemicSystem;
import endemic.model.CompartmentModel;
import endemic.model.Transition;
import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An {@link Epidemic} as the SIS studies see it. Nodes that are infected by hand take the strains
 * in turn.
 */
final class GeneralProcess extends SisProcess {
  private final CompartmentModel disease;
  private final List<Integer> seedStates;
  private final List<Transition.Induced> imports;
  private final Epidemic epidemic;

  GeneralProcess(SisSystem system, double lambda, RandomStream random) {
    super(system, lambda, random);
    EpidemicSystem general = system.general();
    disease = general.scenario().disease();
    seedStates = disease.seedStates();
    imports = disease.firstInfections();
    epidemic =
        new Epidemic(
            general,
            lambda,
            random,
            new Epidemic.Observer() {
              @Override
              public void changed(int node, int from, int to, int source) {
                follow(node);
              }

              @Override
              public boolean mayRecover(int node) {
                return GeneralProcess.this.mayRecover(node);
              }

              @Override
              public boolean putsBack() {
                return true;
              }
            });
    epidemic.reset(0);
  }

  private void follow(int changed) {
    if (epidemic.infected() != infected) {
      catchUp();
      if (onInfection != null && epidemic.infected() > infected) {
        onInfection.accept(changed);
      }
      infected = epidemic.infected();
      flips++;
    }
  }

  private void catchUp() {
    integrals.add(epidemic.time() - time, infected);
    time = epidemic.time();
  }

  @Override
  void introduce(int node) {
    epidemic.move(node, seedStates.get(node % seedStates.size()), Epidemic.NO_SOURCE);
  }

  /** An imported case is any of the infections that start an epidemic. */
  @Override
  void attempt(int target) {
    Transition.Induced infection = imports.get(random.nextInt(imports.size()));
    if (epidemic.state(target) == infection.from()) {
      epidemic.move(target, infection.branch(random), Epidemic.NO_SOURCE);
    }
  }

  @Override
  public void reset() {
    super.reset();
    epidemic.reset(0);
  }

  @Override
  public void runAveragingUntil(double horizon, int maxSteps) {
    runUntil(horizon, maxSteps);
  }

  @Override
  public void runUntil(double horizon, int maxSteps) {
    if (infected > 0) {
      advance(horizon, maxSteps);
    }
  }

  private void advance(double horizon, int maxSteps) {
    long before = epidemic.steps();
    epidemic.advance(horizon, maxSteps);
    steps += epidemic.steps() - before;
    catchUp();
  }

  /** Here the clock moves, as contacts and interventions follow it. */
  @Override
  public void idle(double span) {
    waitUntil(time + span);
  }

  @Override
  void waitUntil(double later) {
    while (time < later) {
      advance(later, Integer.MAX_VALUE);
    }
  }

  @Override
  public void remove(int node) {
    epidemic.remove(node);
  }

  @Override
  public boolean isInfected(int node) {
    return epidemic.isInfectedState(epidemic.state(node));
  }

  @Override
  public int[] infectedNodes() {
    return epidemic.infectedNodes();
  }

  @Override
  public int exposed() {
    return count(state -> disease.isInfected(state) && !disease.isInfectious(state));
  }

  @Override
  public int recovered() {
    return count(state -> state > 0 && !disease.isInfected(state));
  }

  private int count(IntPredicate states) {
    return IntStream.range(0, disease.states().size()).filter(states).map(epidemic::count).sum();
  }

  @Override
  int[] state() {
    return epidemic.snapshot();
  }

  @Override
  void restartFrom(int[] state) {
    epidemic.restart(state);
    infected = epidemic.infected();
  }

  @Override
  void saveNodes(StateWriter out) {
    epidemic.save(out);
  }

  @Override
  int restoreNodes(StateReader in) {
    epidemic.restore(in);
    return epidemic.infected();
  }
}
