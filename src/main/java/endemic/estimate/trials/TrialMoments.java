package endemic.estimate.trials;

import endemic.estimate.Estimate;

/**
 * The means and errors of a fixed list of values over independent trials. They merge by the formula
 * of Chan, Golub and LeVeque, so a value that never varies has an error of exactly 0.
 *
 * @param record the number of trials, then for each value its mean and its sum of squared
 *     deviations
 */
public record TrialMoments(double[] record) {

  public static TrialMoments ofTrial(double... values) {
    double[] record = new double[1 + 2 * values.length];
    record[0] = 1;
    for (int i = 0; i < values.length; i++) {
      record[1 + 2 * i] = values[i];
    }
    return new TrialMoments(record);
  }

  public TrialMoments plus(TrialMoments other) {
    double[] sum = new double[record.length];
    sum[0] = record[0] + other.record[0];
    double share = other.record[0] / sum[0];
    for (int at = 1; at < sum.length; at += 2) {
      double step = other.record[at] - record[at];
      sum[at] = record[at] + share * step;
      sum[at + 1] = record[at + 1] + other.record[at + 1] + record[0] * share * step * step;
    }
    return new TrialMoments(sum);
  }

  public double mean(int value) {
    return record[1 + 2 * value];
  }

  /** The mean with its standard error, which one trial leaves unknown. */
  public Estimate estimate(int value) {
    return new Estimate(
        mean(value), Math.sqrt(record[2 + 2 * value] / (record[0] - 1) / record[0]));
  }
}
