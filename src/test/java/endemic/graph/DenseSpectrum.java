package endemic.graph;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The slow twin of {@link Spectrum}: all eigenvalues of a dense matrix. */
public final class DenseSpectrum {
  private DenseSpectrum() {}

  /** Of weight·A + diag(diagonal), falling: the singular values once all are shifted above 0. */
  public static double[] eigenvalues(
      Graph graph, double weight, java.util.function.IntToDoubleFunction diagonal) {
    RealMatrix matrix = new Array2DRowRealMatrix(graph.nodes(), graph.nodes());
    for (int u = 0; u < graph.nodes(); u++) {
      matrix.setEntry(u, u, diagonal.applyAsDouble(u));
      for (int i = 0; i < graph.degree(u); i++) {
        matrix.setEntry(u, graph.neighbour(u, i), weight);
      }
    }
    double shift = matrix.getNorm() + 1;
    for (int u = 0; u < graph.nodes(); u++) {
      matrix.addToEntry(u, u, shift);
    }
    return Arrays.stream(new SingularValueDecomposition(matrix).getSingularValues())
        .map(value -> value - shift)
        .toArray();
  }
}
