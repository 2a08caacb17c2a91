package endemic.study.percolation;

import endemic.stats.Estimate;
import endemic.study.NetworkProfile;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The findings about the realizations of one size.
 *
 * @param nodes their mean number of nodes, which varies where only the largest component is kept
 * @param <F> the findings about one network
 */
record SizeEnsemble<F>(long nodes, List<F> members) {

  /** The ensembles in order of size. */
  static <F> List<SizeEnsemble<F>> bySize(List<F> findings, Function<F, NetworkProfile> network) {
    Map<Integer, List<F>> sizes = new TreeMap<>();
    for (F member : findings) {
      sizes
          .computeIfAbsent(network.apply(member).id().size(), size -> new ArrayList<>())
          .add(member);
    }
    return sizes.values().stream()
        .map(
            members ->
                new SizeEnsemble<>(
                    Math.round(
                        members.stream()
                            .map(network)
                            .mapToInt(NetworkProfile::nodes)
                            .average()
                            .orElseThrow()),
                    members))
        .toList();
  }

  /** The mean over networks with their scatter as its error; a lone network keeps its own error. */
  Estimate average(Function<F, Estimate> value) {
    return members.size() == 1
        ? value.apply(members.get(0))
        : Estimate.meanOf(members.stream().map(value).mapToDouble(Estimate::value).toArray());
  }

  double mean(ToDoubleFunction<F> value) {
    return members.stream().mapToDouble(value).average().orElseThrow();
  }

  String name() {
    return "N = " + Formats.count(nodes);
  }
}
