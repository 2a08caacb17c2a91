package endemic.study.sis;

import endemic.network.NetworkId;
import endemic.study.Order;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The probes of one network, by rising λ. */
final class Probes {
  private final NetworkId network;
  private final ScanSettings settings;
  private final NavigableMap<Double, Probe> byLambda = new TreeMap<>();

  Probes(NetworkId network, ScanSettings settings) {
    this.network = network;
    this.settings = settings;
  }

  /** The probe at a λ, which is new if there was none. */
  Probe at(double lambda) {
    return byLambda.computeIfAbsent(lambda, unused -> new Probe(network, lambda, settings));
  }

  List<Probe> all() {
    return List.copyOf(byLambda.values());
  }

  List<Point> points() {
    return byLambda.values().stream().flatMap(probe -> probe.point().stream()).toList();
  }

  /** All open orders, the costliest first: the longest, and among those the highest λ. */
  List<Order> orders() {
    return byLambda.descendingMap().values().stream()
        .sorted(Comparator.comparingDouble(probe -> -probe.pendingLength()))
        .flatMap(probe -> probe.orders().stream())
        .toList();
  }

  /** The length ordered so far, over all probes. */
  double length() {
    return byLambda.values().stream().mapToDouble(Probe::length).sum();
  }
}
