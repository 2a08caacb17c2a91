package endemic.study.toolkit;

import endemic.estimate.Estimate;
import endemic.settings.Settings;
import endemic.study.ModelSettings;

/** A given rate over the measured threshold, which is the same in any units. */
public final class ThresholdMultiple {
  public static final String COLUMN = "lambda_over_lambda_c";

  private ThresholdMultiple() {}

  /** It is for given rates of any model but the default one, whose λ has no unit. */
  public static boolean isShown(Settings settings) {
    return !settings.isAuto("lambda") && !ModelSettings.isDefault(settings);
  }

  /** Unknown if the threshold is. */
  public static Estimate of(double lambda, Estimate threshold) {
    return new Estimate(1, threshold.relativeError()).times(lambda / threshold.value());
  }
}
