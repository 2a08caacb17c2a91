package endemic.bench;

import java.nio.file.Path;

/**
 * The networks and rates on which speed is measured. Each λ is that of the network's peak, where a
 * search does most of its work, unless the name says otherwise.
 *
 * @see Comparison
 */
public enum SpeedCase {
  BELOW_PEAK("nodes = 1e6, gamma = 2.8, degrees = expected-counts", 0.086, 15),
  GAMMA_2_8("nodes = 1e6, gamma = 2.8, degrees = expected-counts", 0.088, 200),
  ABOVE_PEAK("nodes = 1e6, gamma = 2.8, degrees = expected-counts", 0.0895, 1400),
  SMALL("nodes = 1e4, gamma = 2.8, degrees = expected-counts", 0.189, 50),
  LARGE("nodes = 1e7, gamma = 2.8, degrees = expected-counts", 0.0638, 300),
  GAMMA_2_3("nodes = 1e6, gamma = 2.3, min-degree = 3", 0.012, 75),
  GAMMA_3_5("nodes = 1e6, gamma = 3.5, min-degree = 3, max-degree = natural", 0.1344, 300),
  REGULAR("nodes = 1e6, type = random-regular, degree = 6", 0.2026, 800),
  LATTICE("type = lattice, dimension = 2, side = 100", 0.412, 120),
  FLOWER("type = flower, u = 3, v = 3, generation = 5", 0.694, 130),
  INTERNET("type = file, path = \"%s/as-22july06.gml\"", 0.018, 35),
  ENRON("type = file, path = \"%s/email-Enron.txt.gz\"", 0.0096, 35);

  static final double RELAXATION_TIME = 200;

  private final String network;
  final double lambda;

  /** The simulated time of some 10^7 flips. */
  final double time;

  /** An infected node makes two flips in a unit of time: its recovery, and one infection. */
  SpeedCase(String network, double lambda, double meanInfected) {
    this.network = network;
    this.lambda = lambda;
    time = Math.rint(1e7 / (2 * meanInfected));
  }

  /** One chain with the default observables, for a simulated time. */
  String experiment(Path networks, double samplingTime) {
    return settings(networks)
        + "lambda = %s, replicas = 1, theory.max-nodes = 0, sis { boundary = reflecting, relaxation-time = %s, sampling-time = %s }"
            .formatted(lambda, RELAXATION_TIME, samplingTime);
  }

  boolean readsFile() {
    return network.contains("type = file");
  }

  /** The network section, with files looked for in a folder. */
  String settings(Path networks) {
    return "network { " + network.formatted(networks.toAbsolutePath()) + " }\n";
  }
}
