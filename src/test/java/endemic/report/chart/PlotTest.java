package endemic.report.chart;

import static endemic.report.Samples.grid;
import static endemic.report.Samples.line;
import static endemic.report.Samples.linear;
import static endemic.report.Samples.logarithmic;
import static endemic.report.Samples.points;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.estimate.Estimate;
import endemic.report.Samples;
import endemic.report.canvas.Box;
import endemic.report.canvas.PngCanvas;
import endemic.report.canvas.SvgCanvas;
import endemic.results.Figure;
import endemic.results.Figure.Series;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public class PlotTest {
  private static final Series RISING = points("data", grid(1, 2, 11), x -> x, 0.01);

  public static Stream<Figure> figures() {
    return Stream.concat(Samples.typical().stream(), Samples.awkward().stream());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("figures")
  void showsEveryPointAndHidesNothingBehindTheLegend(Figure figure) {
    Plot plot = Plot.of(figure);
    Rectangle2D frame = rectangle(plot.frame().box());
    Rectangle2D legend = rectangle(plot.legend().box());
    assertThat(
            new Rectangle2D.Double(0, 0, plot.width(), plot.height())
                .createUnion(legend)
                .getBounds2D())
        .isEqualTo(new Rectangle2D.Double(0, 0, plot.width(), plot.height()));
    assertThat(plot.width() * 25.4 / 96).isCloseTo(86, within(0.05));
    for (PlacedSeries placed : plot.sketches()) {
      double[] centres = placed.centres();
      for (int i = 0; i < centres.length; i += 2) {
        assertThat(frame.contains(centres[i], centres[i + 1])).isTrue();
        assertThat(legend.contains(centres[i], centres[i + 1])).isFalse();
      }
      Rectangle2D covered = legend.createIntersection(frame);
      for (double[] line :
          Stream.concat(placed.lines().stream(), placed.joins().stream()).toList()) {
        for (int i = 2; i < line.length && !covered.isEmpty(); i += 2) {
          assertThat(covered.intersectsLine(line[i - 2], line[i - 1], line[i], line[i + 1]))
              .isFalse();
        }
      }
    }
  }

  private static Rectangle2D rectangle(Box box) {
    return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
  }

  @Test
  void placesPointsAndErrorBarsByTheirLogarithms() {
    List<Estimate> y = List.of(new Estimate(1, 0), new Estimate(10, 9), new Estimate(100, 0));
    PlacedSeries placed =
        Plot.of(logarithmic("f", Series.points("", new double[] {1, 10, 100}, y)))
            .sketches()
            .get(0);
    double[] centres = placed.centres();
    double decade = centres[1] - centres[3];
    assertThat(decade).isPositive().isCloseTo(centres[3] - centres[5], within(1e-9));
    assertThat(centres[2] - centres[0])
        .isPositive()
        .isCloseTo(centres[4] - centres[2], within(1e-9));
    double[] bar = {centres[2], centres[1] - decade * Math.log10(19), centres[2], centres[1]};
    assertThat(placed.lines().get(0)).containsExactly(bar, within(1e-9));
  }

  @Test
  void aPngHasEachMarkerInItsPlaceAndColour() throws IOException {
    Plot plot = Plot.of(linear("f", RISING));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(PngCanvas.draw(plot)));
    double dots = 300 / 96.0;
    for (double value : RISING.x()) {
      int x = (int) (dots * plot.frame().x(value));
      int y = (int) (dots * plot.frame().y(value));
      assertThat(image.getRGB(x, y) & 0xFFFFFF).isEqualTo(0x0072B2);
      assertThat(image.getRGB(x + 14, y) & 0xFFFFFF).isEqualTo(0xFFFFFF);
    }
  }

  @Test
  void aNearMarkWidensTheAxisAndAFarOneGivesItsValue() {
    Series near = Series.mark("near", 0.8);
    Series far = Series.mark("far", 50);
    Chart chart = Chart.of(linear("f", RISING, near, far));
    assertThat(chart.x().shows(0.8)).isTrue();
    assertThat(chart.x().shows(2.5)).isFalse();
    assertThat(chart.legend(near)).isEqualTo("near");
    assertThat(chart.legend(far)).isEqualTo("far (at 50, off scale)");
  }

  @Test
  void aDivergingLineDoesNotFlattenTheDataAndADistantOneIsStillShown() {
    AxisScale diverging =
        Chart.of(linear("f", RISING, line("pole", grid(1, 2, 50), x -> 1 / (2.0001 - x)))).y();
    assertThat(diverging.fraction(2) - diverging.fraction(1)).isGreaterThan(0.4);
    assertThat(Chart.of(linear("f", RISING, line("far", grid(1, 2, 2), x -> 9))).y().shows(9))
        .isTrue();
  }

  @Test
  void aLineBreaksWhereAValueCannotBeShown() {
    Series broken = Series.line("", grid(1, 7, 7), new double[] {1, 2, Double.NaN, 3, 0, 4, 5});
    PlacedSeries placed = Plot.of(logarithmic("f", broken)).sketches().get(0);
    assertThat(placed.lines()).map(line -> line.length / 2).containsExactly(2, 2, 2);
    double[] dash = placed.lines().get(1);
    assertThat(dash[1]).isEqualTo(dash[3]);
  }

  @Test
  void fiftySeriesLookDifferent() {
    assertThat(SeriesStyle.of(Collections.nCopies(50, RISING))).hasSize(50).doesNotHaveDuplicates();
  }

  @Test
  void theoryTakesTheColourOfThePointsThatItNames() {
    double[] x = {1, 2};
    List<SeriesStyle> looks =
        SeriesStyle.of(
            List.of(
                points("N = 1,000", x, v -> v, 0),
                points("N = 10", x, v -> v, 0),
                line("HMF, N = 10", x, v -> v),
                line("HMF, N = 1,000", x, v -> v),
                line("HMF, N = 1,000,000", x, v -> v)));
    assertThat(looks)
        .map(SeriesStyle::colour)
        .containsExactly(0x0072B2, 0xD55E00, 0xD55E00, 0x0072B2, 0x000000);
    assertThat(looks.get(2).dashes()).isEqualTo(looks.get(3).dashes());
  }

  @Test
  void sizesDarkenInTheirOrderAndShareTheirColourWithTheirMarks() {
    List<Integer> colours =
        SeriesStyle.of(Samples.sizes().series()).stream().map(SeriesStyle::colour).toList();
    assertThat(Stream.of(6, 0, 3).map(i -> brightness(colours.get(i))))
        .isSortedAccordingTo(Collections.reverseOrder())
        .doesNotHaveDuplicates();
    for (int size = 0; size < colours.size(); size += 3) {
      assertThat(colours.get(size + 2)).isEqualTo(colours.get(size));
      assertThat(brightness(colours.get(size + 1))).isGreaterThan(brightness(colours.get(size)));
    }
  }

  private static double brightness(int colour) {
    return 0.3 * (colour >> 16) + 0.59 * (colour >> 8 & 0xFF) + 0.11 * (colour & 0xFF);
  }

  @Test
  void theLegendNamesEachSizeAndTheMarksOnce() {
    Plot plot = Plot.of(Samples.sizes());
    assertThat(plot.legend().entries())
        .map(entry -> entry.text() + ": " + entry.members().size())
        .containsExactly("N = 10^4: 2", "N = 10^5: 2", "N = 10^3: 2", "λ_c: 3");
    assertThat(plot.legend().entries().get(3).sample().look().colour()).isZero();
    assertThat(plot.sketches().subList(0, 3))
        .allMatch(faint -> faint.lines().isEmpty() && faint.joins().size() == 1);
  }

  @Test
  void aLineOfFewValuesBecomesACurveThatFollowsItsFormula() {
    Series coarse = line("", grid(1, 3, 5), x -> x * x);
    Series curve = Smoothing.of(linear("f", coarse), coarse);
    assertThat(curve.y()).hasSizeGreaterThan(100).contains(coarse.y());
    // The polygon is off by 0.0625 in the middle of each piece.
    assertThat(curve.y())
        .containsExactly(Arrays.stream(curve.x()).map(x -> x * x).toArray(), within(0.02));
    Series law = line("", new double[] {1, 30, 100}, x -> 1 / x);
    Series straight = Smoothing.of(logarithmic("f", law), law);
    assertThat(straight.y())
        .containsExactly(Arrays.stream(straight.x()).map(x -> 1 / x).toArray(), within(1e-12));
  }

  @Test
  void aCurveDoesNotOvershootAtAThreshold() {
    Series onset = Series.line("", grid(1, 6, 6), new double[] {0, 0, 0, 0.9, 1, 1});
    double[] y = Smoothing.of(linear("f", onset), onset).y();
    assertThat(y).isSorted().startsWith(0).endsWith(1);
  }

  @Test
  void namesStandVerbatimWithThePointsSideBySideAndNoLineBetweenThem() {
    Plot plot = Plot.of(Samples.named("f", List.of("a_1", "x^2")));
    assertThat(new String(SvgCanvas.draw(plot), UTF_8)).contains(">a_1<", ">x^2<");
    assertThat(plot.sketches().get(0).centres()[0]).isLessThan(plot.frame().x(0));
    assertThat(plot.sketches().get(1).centres()[0]).isGreaterThan(plot.frame().x(0));
    assertThat(plot.sketches().get(2).lines()).hasSize(2).allMatch(dash -> dash[1] == dash[3]);
  }

  @Test
  void manyJoinedPointsAreALineWithoutMarkers() {
    Series dense = points("", grid(1, 2, 150), x -> x, 0.1).joined();
    PlacedSeries placed = Plot.of(linear("f", dense)).sketches().get(0);
    assertThat(placed.centres()).isEmpty();
    assertThat(placed.joins().get(0)).hasSize(2 * 150);
    assertThat(placed.lines()).hasSize(150);
  }

  @Test
  void wholeNumbersGetWholeTicks() {
    AxisScale x = Chart.of(linear("f", points("", grid(2, 4, 3), k -> k, 0))).x();
    assertThat(Ticks.of(x, 7).major()).map(Ticks.Tick::value).containsExactly(2.0, 3.0, 4.0);
  }

  @Test
  void thinningBoundsTheFileAndKeepsOutliers() {
    Figure figure = Samples.crowded();
    figure.series().forEach(series -> series.y()[77_777] = 1e3);
    Plot plot = Plot.of(figure);
    assertThat(SvgCanvas.draw(plot).length).isLessThan(300_000);
    assertThat(plot.sketches().get(0).centres()).contains(plot.frame().y(1e3));
    assertThat(plot.sketches().get(1).lines().get(0)).contains(plot.frame().y(1e3));
  }
}
