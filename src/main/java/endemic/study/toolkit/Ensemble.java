package endemic.study.toolkit;

import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.results.Figure.Group;
import endemic.study.NetworkFindings;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The realizations of one size.
 *
 * @param nodes their mean number of nodes, which varies where only the largest component is kept
 * @param <F> the findings about one network
 */
public record Ensemble<F extends NetworkFindings>(long nodes, List<F> members) {

  /** The ensembles in order of size. */
  public static <F extends NetworkFindings> List<Ensemble<F>> bySize(List<F> findings) {
    return findings.stream()
        .collect(
            Collectors.groupingBy(
                found -> found.network().id().size(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Ensemble::of)
        .toList();
  }

  public static <F extends NetworkFindings> Ensemble<F> of(List<F> members) {
    double nodes =
        members.stream().mapToInt(found -> found.network().nodes()).average().orElseThrow();
    return new Ensemble<>(Math.round(nodes), members);
  }

  public F first() {
    return members.get(0);
  }

  /** See {@link Estimate#averageOf}. */
  public Estimate average(Function<F, Estimate> value) {
    return Estimate.averageOf(members.stream().map(value).toList());
  }

  /** The same with the scatter alone as its error, for counts that one trial gives without any. */
  public Estimate averageByScatter(Function<F, Estimate> value) {
    return members.size() == 1
        ? value.apply(first())
        : Estimate.meanOf(members.stream().map(value).mapToDouble(Estimate::value).toArray());
  }

  /** A function of sums over the networks, with the error from leaving out each. */
  public Estimate jackknife(Function<F, double[]> terms, ToDoubleFunction<double[]> statistic) {
    return Jackknife.of(members.stream().map(terms).toList(), statistic);
  }

  public double mean(ToDoubleFunction<F> value) {
    return members.stream().mapToDouble(value).average().orElseThrow();
  }

  /** Gives a series the colour of this size. */
  public Group group() {
    return Curves.sizeOf(first());
  }

  public String label() {
    return first().network().sizeName(nodes);
  }
}
