package endemic.study.sir;

import endemic.stats.Estimate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * ψ = d ln(size of the largest component)/d ln N between two sizes: Hasegawa and Nemoto 2016, Eq.
 * 19.
 *
 * @param psi at each λ of the grid
 */
record FractalExponent(double[] grid, List<Estimate> psi) {

  static FractalExponent between(Ensemble smaller, Ensemble larger, Transition transition) {
    double[] grid = Curves.commonGrid(larger.curves(), List.of(smaller.curves()));
    Means.Quantity logarithm = logLargest(transition);
    List<Estimate> low = smaller.curves().on(grid).curve(logarithm);
    List<Estimate> high = larger.curves().on(grid).curve(logarithm);
    double span = StrictMath.log((double) larger.nodes() / smaller.nodes());
    return new FractalExponent(
        grid,
        IntStream.range(0, grid.length)
            .mapToObj(
                i ->
                    new Estimate(
                        1 + (high.get(i).value() - low.get(i).value()) / span,
                        StrictMath.hypot(high.get(i).error(), low.get(i).error()) / span))
            .toList());
  }

  /** The logarithm of the largest component's mean fraction, whose slope in ln N is ψ − 1. */
  static Means.Quantity logLargest(Transition transition) {
    return (means, point) -> StrictMath.log(means.get(transition.largest, point));
  }
}
