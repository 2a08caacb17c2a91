package endemic.studies.sis.decay;

import endemic.estimate.BlockPools;
import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.graph.Degrees;
import endemic.studies.sis.observe.NodeLabels;
import endemic.studies.sis.predict.PredictedValues;
import endemic.study.Job;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import endemic.support.Formats;
import endemic.theory.TheoryResult;
import endemic.theory.griffiths.ActiveDomains;
import endemic.theory.griffiths.GriffithsFit;
import endemic.theory.griffiths.LogarithmicDecay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The fit of Eq. 5 of Lee, Shim and Noh 2013 to a decay, with jackknife errors over the runs. Each
 * of its fits takes seconds, so each is a task, with the curve among its parameters.
 *
 * @param a1 in mean infectious periods
 * @param logExponent that of their Eq. 6, fitted while the largest hubs live
 * @param note why there is no fit, or that another is as good
 */
record GriffithsAnalysis(
    Estimate amplitude,
    Estimate a1,
    Estimate a2,
    double misfit,
    Estimate logExponent,
    String note) {
  static final String KIND = "griffiths-amplitude-fit";

  /** The entries of a record. If there is no fit, NaN up to the misfit, and then the reason. */
  private static final int A1 = 0;

  private static final int A2 = 1;
  private static final int MISFIT = 2;
  private static final int AMPLITUDE = 3;
  private static final int LOG_EXPONENT = 4;
  private static final int OTHER_A2 = 5;

  private static final int POOLS = 8;

  /** The fit to all runs, then those that each leave a pool of them out. */
  static List<Task> tasks(NetworkProfile network, double lambda, DecayCurve curve, double from) {
    List<double[]> pools = BlockPools.of(curve.batches(), POOLS);
    List<double[]> samples = new ArrayList<>(List.of(curve.sums()));
    for (double[] pool : pools.size() > 1 ? pools : List.<double[]>of()) {
      double[] rest = curve.sums().clone();
      Arrays.setAll(rest, i -> rest[i] - pool[i]);
      samples.add(rest);
    }
    return samples.stream()
        .map(sums -> task(network, lambda, from, new DecayCurve(network.nodes(), sums, List.of())))
        .toList();
  }

  private static Task task(NetworkProfile network, double lambda, double from, DecayCurve curve) {
    DoubleStream rho =
        IntStream.range(0, curve.times()).mapToDouble(time -> curve.rho(time).value());
    return Task.of(
        network.id(), KIND, 0, DoubleStream.concat(DoubleStream.of(lambda, from), rho).toArray());
  }

  static Job job(Task task, Degrees degrees, DecaySettings settings) {
    double unit = settings.theory().recoveryRate();
    double[] times = Arrays.stream(settings.times()).map(time -> time * unit).toArray();
    double[] rho = task.parameters().stream().skip(2).mapToDouble(Double::doubleValue).toArray();
    double from = task.parameter(1) * unit;
    ActiveDomains domains = new ActiveDomains(degrees, task.parameter(0) / unit);
    return records -> {
      TheoryResult<GriffithsFit> outcome = domains.fitDecay(times, rho, from);
      records.accept(
          outcome
              .value()
              .map(
                  fit ->
                      toRecord(
                          fit,
                          LogarithmicDecay.of(
                              times, rho, from, domains.longestLifetime(fit.a1(), fit.a2()))))
              .orElseGet(() -> toRecord(outcome.reason())));
      return 0;
    };
  }

  private static double[] toRecord(GriffithsFit fit, LogarithmicDecay tail) {
    return new double[] {
      fit.a1(), fit.a2(), fit.misfit(), fit.amplitude(), tail.exponent(), fit.otherA2()
    };
  }

  private static double[] toRecord(String reason) {
    return DoubleStream.concat(
            DoubleStream.of(Double.NaN, Double.NaN, Double.NaN), reason.chars().asDoubleStream())
        .toArray();
  }

  /** From the records of {@link #tasks}; empty unless there are some and all are done. */
  static Optional<GriffithsAnalysis> of(PredictedValues predicted, List<Task> tasks) {
    List<double[]> fits = tasks.stream().flatMap(task -> predicted.record(task).stream()).toList();
    if (fits.isEmpty() || fits.size() < tasks.size()) {
      return Optional.empty();
    }
    double[] all = fits.get(0);

    return Optional.of(
        new GriffithsAnalysis(
            jackknife(fits, AMPLITUDE),
            jackknife(fits, A1),
            jackknife(fits, A2),
            all[MISFIT],
            jackknife(fits, LOG_EXPONENT),
            note(all)));
  }

  private static String note(double[] record) {
    if (Double.isNaN(record[A1])) {
      return NodeLabels.spelled(record, MISFIT + 1);
    }
    return Double.isNaN(entry(record, OTHER_A2))
        ? ""
        : "a₂ = %s fits as well, with an amplitude further from 1"
            .formatted(Formats.significant(record[OTHER_A2], 3));
  }

  private static double entry(double[] record, int index) {
    return Double.isNaN(record[A1]) ? Double.NaN : record[index];
  }

  private static Estimate jackknife(List<double[]> fits, int index) {
    double[] leftOut = fits.stream().skip(1).mapToDouble(fit -> entry(fit, index)).toArray();
    return new Estimate(
        entry(fits.get(0), index), leftOut.length < 2 ? Double.NaN : Jackknife.error(leftOut));
  }
}
