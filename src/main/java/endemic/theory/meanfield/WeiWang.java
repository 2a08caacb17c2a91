package endemic.theory.meanfield;

import endemic.graph.Degrees;
import endemic.support.Formats;
import endemic.theory.LogArithmetic;
import endemic.theory.TheoryResult;
import java.util.function.DoubleUnaryOperator;

/**
 * The theory of Wei and Wang 2020, for the actual degrees of a network.
 *
 * <p>The star around a node of degree k lives for a time exp(a(λ)k), and Π weighs reinfection from
 * afar. Throughout, a(λ) = aλ² with a ≥ 0, μ = λ/(1 + λ), and κ is {@link Degrees#branching}. Sums
 * are taken in logarithms.
 */
public final class WeiWang {
  /** The paper's three choices of Π. */
  public enum Reinfection {
    /** Π = 1, which the paper offers as a lower bound of the threshold. */
    ONE,
    /** Π = μκ, its upper bound. */
    MU_KAPPA,
    /** Π = 1/(1 − μκ), the series of Eq. 5. */
    SERIES;

    public String formula() {
      return this == ONE ? "1" : this == MU_KAPPA ? "μκ" : "1/(1 − μκ)";
    }
  }

  private final Degrees degrees;

  /** The formulas whether or not their premise holds, for degrees that are not all 0. */
  public WeiWang(Degrees degrees) {
    if (degrees.max() == 0) {
      throw new IllegalArgumentException("the network has no edges");
    }
    this.degrees = degrees;
  }

  /** The formulas if their premise holds: that the leading eigenvector sits on hubs. */
  public static TheoryResult<WeiWang> of(Degrees degrees, Localization.Place eigenvector) {
    if (eigenvector != Localization.Place.HUB) {
      return TheoryResult.none(
          "Wei and Wang's theory does not apply: the leading eigenvector is not localized on hubs.");
    }
    return TheoryResult.of(new WeiWang(degrees));
  }

  /** Π at this λ. */
  public TheoryResult<Double> pi(Reinfection form, double lambda) {
    double muKappa = muKappa(lambda);
    if (form != Reinfection.ONE && !(muKappa < 1)) {
      return TheoryResult.none(
          "Wei and Wang's Π = %s does not apply: it needs μκ < 1, and μκ = %s at λ = %s."
              .formatted(
                  form.formula(), Formats.significant(muKappa, 4), Formats.significant(lambda, 4)));
    }
    return TheoryResult.of(uncheckedPi(form, lambda));
  }

  /** Eq. 6, for its steady state and its evolution. */
  public DegreeMeanField meanField(double lambda, double pi, double a) {
    return new DegreeMeanField(degrees, lambda, pi, a);
  }

  /** Eq. 7 for each run of degrees: ρₖ = Πλk·exp(aλ²k)·Θ. */
  public double[] criticalDensities(double lambda, double pi, double a, double theta) {
    return densities(StrictMath.log(pi * lambda * theta), 1, a * lambda * lambda);
  }

  /** β = ln(1 + 1/λ)/ln κ of Eq. 26, the earlier prediction of Boguñá et al. 2013. */
  public TheoryResult<Double> earlierExponent(double lambda) {
    if (!(degrees.branching() > 1 && lambda > 0)) {
      return TheoryResult.none(
          "Wei and Wang's Eq. 26 does not apply: it needs a branching factor above 1, and λ > 0.");
    }
    return TheoryResult.of(StrictMath.log1p(1 / lambda) / StrictMath.log(degrees.branching()));
  }

  /** Eq. 26 for each run of degrees: ρₖ ∝ k^β·exp(aλ²k), scaled to give this Θ. */
  public TheoryResult<double[]> earlierDensities(double lambda, double a, double theta) {
    double rate = a * lambda * lambda;
    double logStubs = StrictMath.log(theta * degrees.mean());
    return earlierExponent(lambda)
        .map(beta -> densities(logStubs - logMoment(beta + 1, rate), beta, rate));
  }

  /** The λ that solves Eq. 10 with a constant Π above 0. */
  public double threshold(double pi, double a) {
    return solveThreshold(lambda -> pi, a, MeanFieldThresholds.hmf(degrees) / pi);
  }

  /** The λ that solves Eq. 10 with one of the paper's choices of Π. */
  public TheoryResult<Double> threshold(Reinfection form, double a) {
    if (form == Reinfection.MU_KAPPA && degrees.max() < 2) {
      return TheoryResult.none("Wei and Wang's Π = μκ does not apply: κ is 0.");
    }
    // ⟨k⟩/⟨k²⟩ ≤ 1, so Πλ has passed it by this λ, whichever the form.
    double high = form == Reinfection.MU_KAPPA ? 1 + 2 / degrees.branching() : 1;
    double lambda = solveThreshold(x -> uncheckedPi(form, x), a, high);
    return pi(form, lambda).map(pi -> lambda);
  }

  /** kₓ of Eq. 11, for aλ² > 0: localization raises ρₖ above this degree and lowers it below. */
  public double crossoverDegree(double lambda, double a) {
    double rate = a * lambda * lambda;
    return logMeanLifespan(rate) / rate;
  }

  /** Eq. 13: Π lies below this, given the true threshold. */
  public double piBound(double threshold) {
    return MeanFieldThresholds.hmf(degrees) / threshold;
  }

  /**
   * Eq. 14: the λ at which the largest hubs alone reach across the network within their life.
   *
   * @param immune the nodes among the degrees that are no part of that network
   */
  public TheoryResult<Double> thresholdBound(double a, int immune) {
    int k = degrees.max();
    double logShare = StrictMath.log(k * degrees.fraction(0) / degrees.mean());
    double distance = StrictMath.log(degrees.nodes() - immune);
    DoubleUnaryOperator excess = x -> a * x * x * k + logShare + distance * StrictMath.log(x);
    if (excess.applyAsDouble(1) <= 0) {
      return TheoryResult.none(
          "Wei and Wang's Eq. 14 does not apply: the hubs are too small for a solution below λ = 1.");
    }
    return TheoryResult.of(LogArithmetic.root(excess, 0, 1));
  }

  /** The a, of either sign, that solves Eq. 10 with this Π and λ. */
  double solveForA(double pi, double lambda) {
    double target = StrictMath.log(piBound(lambda) / pi);
    // The rate is target/kₓ, and kₓ ≥ 1.
    double rate =
        LogArithmetic.root(
            r -> logMeanLifespan(r) - target, Math.min(0, target), Math.max(0, target));
    return rate / (lambda * lambda);
  }

  private double solveThreshold(DoubleUnaryOperator pi, double a, double high) {
    return LogArithmetic.root(
        x -> StrictMath.log(pi.applyAsDouble(x) / piBound(x)) + logMeanLifespan(a * x * x),
        0,
        high);
  }

  private double muKappa(double lambda) {
    return lambda / (1 + lambda) * degrees.branching();
  }

  private double uncheckedPi(Reinfection form, double lambda) {
    return switch (form) {
      case ONE -> 1;
      case MU_KAPPA -> muKappa(lambda);
      case SERIES -> 1 / Math.max(0, 1 - muKappa(lambda));
    };
  }

  /** ln(⟨k²·exp(rate·k)⟩/⟨k²⟩). */
  private double logMeanLifespan(double rate) {
    return logMoment(2, rate) - StrictMath.log(degrees.meanSquare());
  }

  /** ln⟨k^power·exp(rate·k)⟩. */
  private double logMoment(double power, double rate) {
    return LogArithmetic.logSumExp(
        degrees.runs(), run -> StrictMath.log(degrees.fraction(run)) + logShape(run, power, rate));
  }

  private double logShape(int run, double power, double rate) {
    return power * StrictMath.log(degrees.degree(run)) + rate * degrees.degree(run);
  }

  /** NaN where a formula gives a density above 1. */
  private double[] densities(double logFactor, double power, double rate) {
    return degrees.byRun(
        run -> {
          double logDensity = logFactor + logShape(run, power, rate);
          return logDensity > 0 ? Double.NaN : StrictMath.exp(logDensity);
        });
  }
}
