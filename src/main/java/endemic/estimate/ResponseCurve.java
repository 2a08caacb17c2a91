package endemic.estimate;

/** ⟨n⟩ and χ as smooth functions of x = ln λ. */
@FunctionalInterface
public interface ResponseCurve {
  record Value(double mean, double chi) {}

  Value at(double x);
}
