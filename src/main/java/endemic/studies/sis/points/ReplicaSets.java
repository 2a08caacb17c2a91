package endemic.studies.sis.points;

import endemic.network.NetworkId;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.Order;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The replica sets of one network, by rising λ. */
public final class ReplicaSets {
  private final NetworkId network;
  private final ScanSettings settings;
  private final NavigableMap<Double, ReplicaSet> byLambda = new TreeMap<>();

  public ReplicaSets(NetworkId network, ScanSettings settings) {
    this.network = network;
    this.settings = settings;
  }

  /** The replica set at a λ, which is new if there was none. */
  ReplicaSet at(double lambda) {
    return byLambda.computeIfAbsent(lambda, unused -> new ReplicaSet(network, lambda, settings));
  }

  public List<ReplicaSet> all() {
    return List.copyOf(byLambda.values());
  }

  public List<MeasuredPoint> points() {
    return byLambda.values().stream().flatMap(replicaSet -> replicaSet.point().stream()).toList();
  }

  /** All open orders, the costliest first: the longest, and among those the highest λ. */
  public List<Order> orders() {
    return byLambda.descendingMap().values().stream()
        .sorted(Comparator.comparingDouble(replicaSet -> -replicaSet.pendingLength()))
        .flatMap(replicaSet -> replicaSet.orders().stream())
        .toList();
  }

  /** The length ordered so far, over all replica sets. */
  double length() {
    return byLambda.values().stream().mapToDouble(ReplicaSet::length).sum();
  }
}
