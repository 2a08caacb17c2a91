package endemic.results;

import endemic.estimate.Estimate;
import java.util.Map;

/**
 * Something that a study has measured and that is no threshold, such as an exponent, or a verdict
 * in words. It is printed and heads the report; the study's tables hold the same.
 *
 * @param nodes the size that it is about, or 0 for the whole series of sizes
 * @param label in the notation of figures, such as "ρ at t = 100, λ = 0.1"
 * @param value unknown for a verdict, which is then the note
 * @param swept the point of a sweep: each key with its value. Studies leave it empty.
 */
public record Conclusion(
    long nodes, String label, Estimate value, String note, Map<String, String> swept) {

  public static Conclusion measured(long nodes, String label, Estimate value, String note) {
    return new Conclusion(nodes, label, value, note, Map.of());
  }

  /** Words alone, as in "Large sizes" and "the threshold vanishes as a power of N". */
  public static Conclusion verdict(long nodes, String label, String words) {
    return measured(nodes, label, new Estimate(Double.NaN, Double.NaN), words);
  }

  /** What joins a label to its value: a colon where the label has an equals sign of its own. */
  public static String beforeValue(String label) {
    return label.contains("=") ? ": " : " = ";
  }

  public Conclusion at(Map<String, String> point) {
    return new Conclusion(nodes, label, value, note, point);
  }

  /** In the form of a measured threshold, for whatever shows both alike. */
  public Threshold asRow() {
    return new Threshold(nodes, Threshold.ALL, label, true, value, note, swept);
  }
}
