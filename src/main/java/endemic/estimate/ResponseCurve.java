package endemic.estimate;

/** ⟨n⟩ and χ as smooth functions of x = ln λ. */
@FunctionalInterface
public interface ResponseCurve {
  record Value(double mean, double chi) {
    /** ⟨n²⟩/⟨n⟩². */
    public double momentRatio() {
      return 1 + chi / mean;
    }
  }

  Value at(double x);
}
