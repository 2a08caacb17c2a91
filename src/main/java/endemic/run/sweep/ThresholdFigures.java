package endemic.run.sweep;

import endemic.results.Figure;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.studies.sis.predict.PredictedValues;
import endemic.support.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The threshold against the swept value, with the theory beside it. */
final class ThresholdFigures {

  private static final int MOST_FIGURES = 3;

  /** The most lines of theory in a figure, though each curve gets at least one. */
  private static final int MOST_LINES = 8;

  private static final int MOST_THEORIES = 4;

  /** The theories that are drawn first where there is no room for all. */
  private static final List<String> LEADING = List.of("qmf", "hmf", "pqmf");

  private record Value(PointResults point, Threshold row) {}

  private final SweepAxis layout;
  private final List<Value> values;
  private final List<List<Value>> curves;
  private final String caption;

  private ThresholdFigures(List<PointResults> points) {
    layout = SweepAxis.of(points);
    values = points.stream().flatMap(ThresholdFigures::atLargestSize).toList();
    List<List<Value>> all = Lists.groups(values, value -> layout.curveOf(value.point()));
    curves = Lists.spread(all, SweepAxis.MOST_CURVES);
    boolean series = points.stream().anyMatch(point -> sizes(point).count() > 1);
    caption =
        "The threshold against "
            + layout.title()
            + (series ? ", on the largest networks of each point." : ".")
            + (curves.size() < all.size()
                ? " Of %d curves, %d are drawn; thresholds.csv has all."
                    .formatted(all.size(), curves.size())
                : "");
  }

  /** A figure for each measured threshold, or one of the theory if none is measured. */
  static List<Figure> of(List<PointResults> points) {
    return new ThresholdFigures(points).figures();
  }

  private static LongStream sizes(PointResults point) {
    return point.results().summary().stream()
        .mapToLong(Threshold::nodes)
        .filter(nodes -> nodes > 0)
        .distinct();
  }

  private static Stream<Value> atLargestSize(PointResults point) {
    long largest = sizes(point).max().orElse(-1);
    return point.results().summary().stream()
        .filter(row -> row.nodes() == largest && row.value().isKnown())
        .map(row -> new Value(point, row));
  }

  private List<Figure> figures() {
    List<String> measured =
        quantities(true)
            .filter(name -> name.matches("(lambda|p)_c\\d?"))
            .sorted()
            .limit(MOST_FIGURES)
            .toList();
    ResultsBuilder results = new ResultsBuilder();
    for (String quantity : measured.isEmpty() ? List.of("lambda_c") : measured) {
      boolean first = measured.indexOf(quantity) <= 0;
      List<String> theories = theories(quantity);
      String symbol = quantity.replace("lambda", "λ");
      DoubleStream heights =
          values.stream()
              .map(Value::row)
              .filter(row -> row.quantity().equals(quantity) || theories.contains(row.quantity()))
              .mapToDouble(row -> row.value().value());
      FigureBuilder figure =
          results.figure(
              first ? "sweep-threshold" : "sweep-" + quantity,
              caption
                  + (measured.isEmpty()
                      ? " These are predictions."
                      : theories.isEmpty()
                          ? ""
                          : " Symbols are measured, and the other lines are theory."),
              layout.axis(),
              SweepAxis.suiting("threshold " + symbol, heights));
      curves.forEach(curve -> draw(figure, curve, quantity, theories));
    }
    return results.build().figures();
  }

  private Stream<String> quantities(boolean measured) {
    return values.stream()
        .map(Value::row)
        .filter(row -> row.measured() == measured)
        .map(Threshold::quantity)
        .distinct();
  }

  /** A prediction whose name has c1 or c2 in it belongs to that threshold alone. */
  private List<String> theories(String quantity) {
    String which = quantity.substring(quantity.indexOf('_'));
    return quantities(false)
        .filter(name -> !name.matches(".*_c\\d.*") || name.contains(which))
        .sorted(
            Comparator.comparing(
                name -> LEADING.contains(name) ? LEADING.indexOf(name) : LEADING.size()))
        .limit(Math.min(MOST_THEORIES, MOST_LINES / Math.max(1, curves.size())))
        .toList();
  }

  private void draw(
      FigureBuilder figure, List<Value> curve, String quantity, List<String> theories) {
    PointResults first = curve.get(0).point();
    boolean alone = layout.curveKeys().isEmpty();
    UnaryOperator<Series> coloured =
        series -> alone ? series : series.in(first.group(layout.curveKeys()));
    List<Value> measured = along(curve, quantity);
    for (boolean imports : new boolean[] {false, true}) {
      List<Value> own = measured.stream().filter(one -> one.row().hasImports() == imports).toList();
      String label =
          (alone ? "simulation" : layout.curveOf(first)) + (imports ? ", imported cases" : "");
      Series points = Series.points(label, own, this::x, value -> value.row().value());
      boolean joined = layout.axis().names().isEmpty() && isFunction(own);
      figure.add(coloured.apply(joined ? points.joined() : points));
    }
    for (String theory : theories) {
      List<Value> predicted = along(curve, theory);
      if (isFunction(predicted)) {
        String label = PredictedValues.label(theory).replace('_', ' ');
        String owner = measured.isEmpty() && !alone ? ", " + layout.curveOf(first) : "";
        figure.add(
            coloured.apply(
                Series.line(
                    label + owner, predicted, this::x, value -> value.row().value().value())));
      }
    }
  }

  private List<Value> along(List<Value> curve, String quantity) {
    return curve.stream()
        .filter(value -> value.row().quantity().equals(quantity))
        .sorted(Comparator.comparingDouble(this::x))
        .toList();
  }

  /** False where a point has several values, as one with a list of seed fractions has. */
  private boolean isFunction(List<Value> curve) {
    return curve.stream().mapToDouble(this::x).distinct().count() == curve.size();
  }

  private double x(Value value) {
    return layout.position().applyAsDouble(value.point());
  }
}
