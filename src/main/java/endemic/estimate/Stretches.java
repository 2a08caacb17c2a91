package endemic.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * The number infected n at one or more rates, as the same chains have measured it. The chains are
 * cut into stretches of equal cost, and all errors come from leaving out one stretch at a time.
 *
 * <p>A block, like a stretch, holds its duration and then ∫n dt and ∫n² dt at each rate. Further
 * sums may follow.
 */
public final class Stretches {
  /** With so many, an error is itself known to an eighth. */
  private static final int COUNT = 32;

  /**
   * This share of each chain is left out: of its time, in which a high start dies down, and of its
   * cost, in which a low one grows.
   */
  private static final double RELAXATION = 1.0 / 8;

  private final double[] x;
  private final List<double[]> stretches = new ArrayList<>();
  private final List<double[]> chainSums = new ArrayList<>();
  private final double[] total;
  private final Map<Integer, Estimate> means = new ConcurrentHashMap<>();
  private final Map<Integer, List<Resampled>> factors = new ConcurrentHashMap<>();

  private Stretches(double[] x, List<List<double[]>> chains, double relaxation, int count) {
    this.x = x;
    for (List<double[]> chain : chains) {
      int first =
          Math.max(
              beyond(chain, relaxation, block -> block[0]),
              beyond(chain, RELAXATION / 2, this::cost));
      List<double[]> own =
          cut(chain.subList(first, chain.size()), (count + chains.size() - 1) / chains.size());
      stretches.addAll(own);
      chainSums.add(Jackknife.sum(own));
    }
    total = Jackknife.sum(chainSums);
  }

  /**
   * Of chains whose burn-in has done most of that. Only their first few blocks are left out,
   * whatever they show.
   */
  public static Stretches afterBurnIn(double[] x, List<List<double[]>> chains) {
    return new Stretches(x, chains, 0, COUNT);
  }

  /**
   * Chains too short for so many stretches get a quarter as many, and lose half of their time to
   * the relaxation.
   *
   * @param x the rates, as rising ln λ
   * @param chains the consecutive blocks of each, at least one
   */
  public static Stretches of(double[] x, List<List<double[]>> chains) {
    Stretches usual = new Stretches(x, chains, RELAXATION, COUNT);
    return usual.samples() >= COUNT / 2.0 ? usual : new Stretches(x, chains, 0.5, COUNT / 4);
  }

  private List<double[]> cut(List<double[]> relaxed, int count) {
    double whole = relaxed.stream().mapToDouble(this::cost).sum();
    Map<Integer, List<double[]>> parts = new TreeMap<>();
    double before = 0;
    for (double[] block : relaxed) {
      int part = (int) (count * (before + cost(block) / 2) / whole);
      parts.computeIfAbsent(part, unused -> new ArrayList<>()).add(block);
      before += cost(block);
    }
    return parts.values().stream().map(Jackknife::sum).toList();
  }

  /**
   * The first block after the relaxation, by some measure of the blocks. The last one is always
   * kept.
   */
  private static int beyond(
      List<double[]> chain, double share, ToDoubleFunction<double[]> measure) {
    double left = share * chain.stream().mapToDouble(measure).sum();
    int first = 0;
    while (first < chain.size() - 1 && left > measure.applyAsDouble(chain.get(first)) / 2) {
      left -= measure.applyAsDouble(chain.get(first++));
    }
    return first;
  }

  /** ∫n dt at the highest rate, to which the flips are proportional. */
  private double cost(double[] block) {
    return block[2 * x.length - 1];
  }

  public double cost() {
    return cost(total);
  }

  /** The sums of each stretch, in their order. */
  public List<double[]> sums() {
    return stretches;
  }

  public int rates() {
    return x.length;
  }

  /** The ln λ of a rate. */
  public double x(int rate) {
    return x[rate];
  }

  /** Of all chains together. */
  public double duration() {
    return total[0];
  }

  static double mean(double[] sums, int rate) {
    return sums[1 + 2 * rate] / sums[0];
  }

  /** ⟨n²⟩/⟨n⟩, which is ⟨n⟩ + χ. */
  static double size(double[] sums, int rate) {
    return sums[2 + 2 * rate] / sums[1 + 2 * rate];
  }

  static double chi(double[] sums, int rate) {
    return size(sums, rate) - mean(sums, rate);
  }

  public Estimate mean(int rate) {
    return new Estimate(plainMean(rate).value(), plainMean(rate).error() * widening(rate));
  }

  private Estimate plainMean(int rate) {
    return means.computeIfAbsent(rate, unused -> jackknife(rate, sums -> mean(sums, 0)));
  }

  /** Of a statistic of the three sums of one rate. */
  private Estimate jackknife(int rate, ToDoubleFunction<double[]> statistic) {
    return Jackknife.of(ofRate(rate), statistic);
  }

  private List<double[]> ofRate(int rate) {
    return stretches.stream()
        .map(sums -> new double[] {sums[0], sums[1 + 2 * rate], sums[2 + 2 * rate]})
        .toList();
  }

  /** A variance about the chains' own mean lacks the variance of that mean, which is added. */
  public Estimate chi(int rate) {
    Estimate mean = mean(rate);
    Estimate plain = jackknife(rate, sums -> chi(sums, 0));
    return new Estimate(plain.value(), plain.error() * widening(rate))
        .times(1 + Math.min(1, mean.error() * mean.relativeError() / plain.value()));
  }

  /**
   * A statistic of the sums, without the bias that falls as one over their length.
   *
   * @param pulls how far the noise of each stretch moves it. Their squares add up to its variance.
   */
  record Resampled(double value, double[] pulls) {
    double variance() {
      return Arrays.stream(pulls).map(pull -> pull * pull).sum();
    }
  }

  /** The logarithms of the odds ⟨n⟩/χ and of the size ⟨n²⟩/⟨n⟩: see {@link MomentFit}. */
  List<Resampled> factors(int rate) {
    return factors.computeIfAbsent(
        rate,
        unused ->
            List.of(
                resample(rate, sums -> FastMath.log(mean(sums, 0) / chi(sums, 0))),
                resample(rate, sums -> FastMath.log(size(sums, 0)))));
  }

  private Resampled resample(int rate, ToDoubleFunction<double[]> statistic) {
    List<double[]> own = ofRate(rate);
    double[] leftOut = Jackknife.leftOut(own, statistic);
    double centre = Arrays.stream(leftOut).average().orElseThrow();
    double whole = statistic.applyAsDouble(Jackknife.sum(own));
    double scale = widening(rate) * Math.sqrt(1 - 1.0 / leftOut.length);
    return new Resampled(
        whole + (leftOut.length - 1) * (whole - centre),
        Arrays.stream(leftOut).map(one -> scale * (one - centre)).toArray());
  }

  private double variance(int rate) {
    return chi(total, rate) * mean(total, rate);
  }

  /** The independent samples of n that the scatter of the stretches suggests for each. */
  private double apparentSamples(int rate) {
    double error = plainMean(rate).error();
    return variance(rate) / (error * error * stretches.size());
  }

  /**
   * Neighbouring stretches are correlated, so a short one seems to hold more samples than it does,
   * and never less than one. This undoes that, for a correlation that decays exponentially.
   */
  private static double trueSamples(double apparent) {
    return Math.max(1.0 / 4, apparent - (1 + 1 / (apparent * apparent)) / 2);
  }

  private double widening(int rate) {
    double apparent = apparentSamples(rate);
    return Double.isFinite(apparent) ? Math.sqrt(apparent / trueSamples(apparent)) : 1;
  }

  /** The independent samples of n in all, at the middle rate. */
  public double samples() {
    return samples(rates() / 2);
  }

  public double samples(int rate) {
    return stretches.size() * trueSamples(apparentSamples(rate));
  }

  /**
   * About how often the chains have switched between outbreaks and quiet, at the middle rate. On
   * top of an active state there is no quiet, and every fifth sample counts.
   */
  public double switches() {
    double odds = mean(total, rates() / 2) / chi(total, rates() / 2);
    return samples() * Math.min(odds, Math.max(0.2, 1 / odds));
  }

  /**
   * Whether the chains are too short for their means: those scatter by over half as much as n does,
   * at the middle rate, or the chains are too many. The start of each weighs about as much as one
   * sample, and together they must stay within twice the root of all samples.
   */
  public boolean remembersStart() {
    double error =
        Estimate.meanOf(chainSums.stream().mapToDouble(sums -> mean(sums, rates() / 2)).toArray())
            .error();
    return error * error * chainSums.size() > variance(rates() / 2) / 4
        || chainSums.size() > 2 * Math.sqrt(samples());
  }

  /**
   * How far the noise of each stretch moves χ at a rate, in units of its error. The products of two
   * rates' add up to their correlation.
   */
  public double[] noiseOfChi(int rate) {
    Resampled chi = resample(rate, sums -> chi(sums, 0));
    return Arrays.stream(chi.pulls).map(pull -> pull / Math.sqrt(chi.variance())).toArray();
  }
}
