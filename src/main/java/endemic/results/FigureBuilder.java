package endemic.results;

import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the series of a {@link Figure}, but for those without a known value. */
public final class FigureBuilder {
  private final String name;
  private final String caption;
  private final Axis x;
  private final Axis y;
  private final List<Series> series = new ArrayList<>();

  FigureBuilder(String name, String caption, Axis x, Axis y) {
    this.name = name;
    this.caption = caption;
    this.x = x;
    this.y = y;
  }

  public FigureBuilder add(Series one) {
    if (Arrays.stream(one.style() == Figure.Style.MARK ? one.x() : one.y())
        .anyMatch(Double::isFinite)) {
      series.add(one);
    }
    return this;
  }

  public FigureBuilder add(List<Series> several) {
    several.forEach(this::add);
    return this;
  }

  Figure build() {
    boolean faint = series.stream().anyMatch(one -> one.isFaint() && one.style().isMeasured());
    String remark = faint ? " Further realizations are drawn pale." : "";
    return new Figure(name, caption + remark, x, y, List.copyOf(series));
  }
}
