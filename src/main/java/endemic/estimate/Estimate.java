package endemic.estimate;

import endemic.support.Formats;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A value with its standard error. What is not known is NaN. */
public record Estimate(double value, double error) {
  public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

  /** The mean of independent samples; one sample leaves the error unknown. */
  public static Estimate meanOf(double... samples) {
    double mean = Arrays.stream(samples).sum() / samples.length;
    double squares = Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum();
    return new Estimate(mean, Math.sqrt(squares / (samples.length - 1) / samples.length));
  }

  /**
   * The mean of those estimates that are known, each of another network. Its error is their
   * scatter, and at least what their own errors give.
   */
  public static Estimate averageOf(List<Estimate> networks) {
    if (networks.size() == 1) {
      return networks.get(0);
    }
    List<Estimate> known = networks.stream().filter(Estimate::isKnown).toList();
    Estimate mean = meanOf(known.stream().mapToDouble(Estimate::value).toArray());
    double own = Math.sqrt(known.stream().mapToDouble(e -> e.error * e.error).sum()) / known.size();
    return new Estimate(mean.value, own > mean.error ? own : mean.error);
  }

  /**
   * The mean of so many independent values of at least 0, from their sum and the sum of their
   * squares. If all are 0, its error is unknown.
   */
  public static Estimate ofSums(double count, double sum, double squares) {
    double mean = sum / count;
    return new Estimate(
        mean,
        count > 1 && sum > 0
            ? Math.sqrt(Math.max(0, squares / count - mean * mean) / (count - 1))
            : Double.NaN);
  }

  public boolean isKnown() {
    return Double.isFinite(value);
  }

  public double relativeError() {
    return error / Math.abs(value);
  }

  /** How many times the samples behind this estimate would bring it to a relative error. */
  public double shortfall(double target) {
    double errors = relativeError() / target;
    return errors * errors;
  }

  public Estimate times(double factor) {
    return new Estimate(value * factor, error * Math.abs(factor));
  }

  /** Of a logarithm: the quantity itself, with the error to first order. */
  public Estimate exp() {
    return new Estimate(1, error).times(StrictMath.exp(value));
  }

  /** The logarithm, with the error to first order. */
  public Estimate log() {
    return new Estimate(StrictMath.log(value), relativeError());
  }

  @Override
  public String toString() {
    return Formats.withError(value, error);
  }

  /** Whether it is above an independent value by so many errors of their difference. */
  public boolean exceeds(Estimate other, double errors) {
    return value - other.value > errors * StrictMath.hypot(error, other.error);
  }

  /**
   * A value, given those to which one standard deviation of each independent source of error moves
   * it.
   */
  public static Estimate ofPulls(double value, DoubleStream pulled) {
    return new Estimate(
        value, Math.sqrt(pulled.map(other -> (other - value) * (other - value)).sum()));
  }
}
