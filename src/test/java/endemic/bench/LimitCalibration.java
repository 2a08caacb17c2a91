package endemic.bench;

import endemic.estimate.Estimate;
import endemic.estimate.KnownSeries;
import endemic.estimate.SizeTrend;
import endemic.estimate.SizeTrend.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;

/**
 * How often the verdicts, limits and exponents of series with known limits are right. Arguments:
 * the number of series of each family, and a seed.
 */
public final class LimitCalibration {
  private LimitCalibration() {}

  private record Case(KnownSeries truth, SizeTrend found) {}

  public static void main(String[] args) {
    Random random = new Random(Long.parseLong(args[1]));
    System.out.println(
        "family: vanishes, limit, undecided | given limits within 1, 2, 3 errors | exponents likewise");
    for (KnownSeries.Family family : KnownSeries.Family.values()) {
      List<Case> cases = new ArrayList<>();
      for (int i = 0; i < Integer.parseInt(args[0]); i++) {
        KnownSeries truth = family.draw(random);
        cases.add(new Case(truth, truth.measure(random)));
      }
      StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%-20s", family));
      for (Verdict verdict : Verdict.values()) {
        line.append(share(cases, one -> one.found.verdict() == verdict));
      }
      line.append(
          coverage(
              cases.stream()
                  .filter(one -> one.found.limitIsKnown())
                  .map(one -> score(one.found.limit(), one.truth.limit()))
                  .toList()));
      line.append(
          coverage(
              cases.stream()
                  .filter(one -> one.found.verdict() == Verdict.VANISHES)
                  .map(one -> score(one.found.vanishingExponent(), one.truth.exponent()))
                  .filter(Double::isFinite)
                  .toList()));
      System.out.println(line);
    }
  }

  private static double score(Estimate found, double truth) {
    return Math.abs(found.value() - truth) / found.error();
  }

  private static String coverage(List<Double> scores) {
    return String.format(Locale.ROOT, " | %5d:", scores.size())
        + share(scores, score -> score <= 1)
        + share(scores, score -> score <= 2)
        + share(scores, score -> score <= 3);
  }

  private static <T> String share(List<T> all, Predicate<T> test) {
    return String.format(
        Locale.ROOT, " %5.1f%%", 100.0 * all.stream().filter(test).count() / all.size());
  }
}
