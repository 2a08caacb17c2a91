package endemic.api;

import endemic.random.RandomStream;

/** What the directly stepped simulations share. */
final class Simulations {
  private Simulations() {}

  static RandomStream stream(long seed) {
    return RandomStream.of(seed, "simulation");
  }

  static void requireFuture(double time, double now) {
    if (!(time >= now && Double.isFinite(time))) {
      throw new IllegalArgumentException(
          "the time must be finite and not before " + now + ", not " + time);
    }
  }
}
