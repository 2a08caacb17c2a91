package endemic.studies.sis.points;

import endemic.engine.sis.OnePassProcess;
import endemic.engine.sis.SisSystem;
import endemic.random.RandomStream;
import endemic.studies.sis.observe.Observer;
import endemic.study.NetworkProfile;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A {@link OnePassProcess} with imported cases. A block has the duration, the two integrals of each
 * rate, and then for each rate the samples of its {@link Observer}, behind their length.
 */
final class OnePass implements Trajectory {
  /** Where time has to be exact, the rates are sampled so often in the duration of an infection. */
  private static final double SAMPLES_PER_INFECTION = 4;

  private final OnePassProcess process;
  private final Runnable start;
  private final List<Observer> observers;
  private final double spacing;

  /** The time up to which the process has been sampled. */
  private double sampled;

  OnePass(
      ChainSpec spec, int replica, SisSystem system, NetworkProfile network, RandomStream random) {
    process = OnePassProcess.withImports(system, spec.rates(), random);
    start =
        spec.startsHigh(replica)
            ? () -> HighStart.apply(spec, system, network, process::infect, process::run)
            : () -> {};
    observers =
        Stream.generate(
                () -> new Observer(network.degrees(), system.infectionTime(), spec.observables()))
            .limit(spec.observables().isEmpty() ? 0 : spec.rates().length)
            .toList();
    spacing = system.infectionTime() / SAMPLES_PER_INFECTION;
  }

  /** The part of a block that a chain at one of so many rates would have handed over. */
  static double[] ofRate(double[] block, int rate, int rates) {
    DoubleArrayList own = DoubleArrayList.of(block[0], block[1 + 2 * rate], block[2 + 2 * rate]);
    int at = 1 + 2 * rates;
    for (int skipped = 0; skipped < rate; skipped++) {
      at += 1 + (int) block[at];
    }
    own.addElements(own.size(), block, at + 1, (int) block[at]);
    return own.toDoubleArray();
  }

  @Override
  public void begin() {
    start.run();
    sampled = process.time();
  }

  @Override
  public boolean runTowards(double horizon, int maxSteps, BooleanSupplier isDue) {
    if (Double.isInfinite(Math.min(horizon, observation()))) {
      process.run(maxSteps);
      sampled = process.time();
      return isDue.getAsBoolean();
    }
    for (long end = process.steps() + maxSteps; process.steps() < end && sampled < horizon; ) {
      double next = Math.min(sampled + spacing, Math.min(horizon, observation()));
      process.runUntil(next, (int) (end - process.steps()));
      if (process.time() == next) {
        sample();
      }
    }
    return isDue.getAsBoolean();
  }

  private double observation() {
    return observers.isEmpty() ? Double.POSITIVE_INFINITY : observers.get(0).due();
  }

  private void sample() {
    process.sample(process.time() - sampled);
    sampled = process.time();
    if (sampled >= observation()) {
      IntStream.range(0, observers.size())
          .forEach(rate -> observers.get(rate).sample(process.infectedNodes(rate)));
    }
  }

  @Override
  public void observe() {
    observers.forEach(observer -> observer.start(process.time()));
  }

  @Override
  public double[] take(double mark) {
    // A block that is counted in steps may end between two samples.
    if (process.time() > sampled) {
      sample();
    }
    DoubleArrayList block = new DoubleArrayList(process.take());
    for (Observer observer : observers) {
      double[] samples = observer.appendTo(new double[0], mark);
      block.add(samples.length);
      block.addElements(block.size(), samples);
    }
    return block.toDoubleArray();
  }

  @Override
  public double time() {
    return process.time();
  }

  @Override
  public long length() {
    return process.length();
  }

  @Override
  public long flips() {
    return process.flips();
  }

  @Override
  public void save(StateWriter out) {
    out.writeDouble(sampled);
    process.save(out);
    observers.forEach(observer -> observer.save(out));
  }

  @Override
  public void restore(StateReader in) {
    sampled = in.readDouble();
    process.restore(in);
    observers.forEach(observer -> observer.restore(in));
  }
}
