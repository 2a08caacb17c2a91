package endemic.bench;

import java.nio.file.Path;

/**
 * The networks and rates on which speed is measured.
 *
 * @see Comparison
 */
public enum SpeedCase {
  GAMMA_2_8("nodes = 1e6, gamma = 2.8, degrees = expected-counts", 0.0895, 10_000),
  GAMMA_2_3("nodes = 1e6, gamma = 2.3, min-degree = 3", 0.016, 1000),
  GAMMA_3_5("nodes = 1e6, gamma = 3.5, min-degree = 3, max-degree = natural", 0.175, 400),
  REGULAR("nodes = 1e6, type = random-regular, degree = 6", 0.204, 1000),
  NEAR_PEAK("nodes = 1e6, gamma = 2.8, degrees = expected-counts", 0.086, 600_000),
  SMALL("nodes = 1e4, gamma = 2.8, degrees = expected-counts", 0.25, 40_000),
  LARGE("nodes = 1e7, gamma = 2.8, degrees = expected-counts", 0.064, 1000),
  INTERNET("type = file, path = \"%s/as-22july06.gml\"", 0.025, 30_000),
  ENRON("type = file, path = \"%s/email-Enron.txt.gz\"", 0.0105, 40_000);

  static final double RELAXATION_TIME = 200;

  private final String network;
  final double lambda;

  /** The simulated time of some 2·10^7 flips. */
  final double time;

  SpeedCase(String network, double lambda, double time) {
    this.network = network;
    this.lambda = lambda;
    this.time = time;
  }

  /** One chain that measures ρ and χ alone, as the rivals do, for a simulated time. */
  String experiment(Path networks, double samplingTime) {
    return settings(networks)
        + "lambda = %s, replicas = 1, theory.max-nodes = 0, sis { observe = none, relaxation-time = %s, sampling-time = %s }"
            .formatted(lambda, RELAXATION_TIME, samplingTime);
  }

  /** The network section, with files looked for in a folder. */
  String settings(Path networks) {
    return "network { " + network.formatted(networks.toAbsolutePath()) + " }\n";
  }
}
