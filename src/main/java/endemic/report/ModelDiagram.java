package endemic.report;

import endemic.model.CompartmentModel;
import endemic.model.Transition;
import endemic.model.Wait;
import endemic.report.canvas.Box;
import endemic.report.canvas.Canvas;
import endemic.report.canvas.Drawing;
import endemic.report.canvas.MathLabel;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A compartment model as boxes and arrows. The states stand in a row, infected ones tinted. Arrows
 * that lead forward arch above them, and those that lead back below.
 */
final class ModelDiagram implements Drawing {
  private static final double SPACING = 130;
  private static final double BOX_HEIGHT = 26;
  private static final double TEXT = 11;
  private static final double TIER = 20;
  private static final int INFECTED = 0xF6D5CD;
  private static final int OTHER = 0xE3ECF5;
  private static final Canvas.Pen PEN = Canvas.Pen.solid(Canvas.BLACK, 0.9);

  /** One branch of a transition, on a tier of its own. */
  private record Arrow(int from, int to, String label, int tier) {
    int side() {
      return to > from ? -1 : 1;
    }
  }

  private final CompartmentModel model;
  private final List<Arrow> arrows = new ArrayList<>();

  ModelDiagram(CompartmentModel model) {
    this.model = model;
    List<Arrow> unplaced =
        model.transitions().stream()
            .flatMap(
                one ->
                    one.to().stream()
                        .filter(branch -> branch.state() != one.from())
                        .map(
                            branch -> new Arrow(one.from(), branch.state(), label(one, branch), 0)))
            .sorted(Comparator.comparingInt(arrow -> Math.abs(arrow.to - arrow.from)))
            .toList();
    for (Arrow arrow : unplaced) {
      int below =
          arrows.stream()
              .filter(
                  other ->
                      other.side() == arrow.side()
                          && Math.max(other.from, other.to) > Math.min(arrow.from, arrow.to)
                          && Math.min(other.from, other.to) < Math.max(arrow.from, arrow.to))
              .mapToInt(Arrow::tier)
              .max()
              .orElse(0);
      arrows.add(new Arrow(arrow.from, arrow.to, arrow.label, below + 1));
    }
  }

  private String label(Transition transition, Transition.Branch branch) {
    String share = branch.share() < 1 ? Formats.significant(100 * branch.share(), 3) + "%: " : "";
    if (transition instanceof Transition.Induced induced) {
      return share
          + induced.rateText()
          + " by "
          + model.states().get(induced.by())
          + (induced.layers().isEmpty() ? "" : " (" + String.join(", ", induced.layers()) + ")");
    }
    Wait after = ((Transition.Spontaneous) transition).after();
    return share
        + (after.isExponential()
            ? "rate " + Formats.significant(1 / after.mean(), 3)
            : "after " + Formats.significant(after.mean(), 3));
  }

  private double room(int side) {
    return BOX_HEIGHT / 2
        + TEXT
        + 4
        + TIER
            * arrows.stream()
                .filter(arrow -> arrow.side() == side)
                .mapToInt(Arrow::tier)
                .max()
                .orElse(0);
  }

  @Override
  public String title() {
    return "The states of the model and its transitions";
  }

  @Override
  public int width() {
    return (int) (SPACING * model.states().size());
  }

  @Override
  public int height() {
    return (int) (room(-1) + room(1));
  }

  @Override
  public void drawOn(Canvas canvas) {
    double middle = room(-1);
    for (int state = 0; state < model.states().size(); state++) {
      double left = SPACING * (state + 0.15);
      double[] corners =
          new Box(left, middle - BOX_HEIGHT / 2, 0.7 * SPACING, BOX_HEIGHT).outline();
      canvas.fill(corners, model.isInfected(state) ? INFECTED : OTHER);
      canvas.lines(List.of(corners), PEN);
      canvas.text(
          MathLabel.of(model.states().get(state)),
          SPACING * (state + 0.5),
          middle + 4,
          TEXT + 2,
          Canvas.Anchor.MIDDLE);
    }
    for (Arrow arrow : arrows) {
      // A higher arrow leaves and arrives nearer to the middle of the boxes, so that few cross.
      double inset = -arrow.side() * Math.max(2, 0.3 * SPACING - 7 * arrow.tier);
      double from = SPACING * (arrow.from + 0.5) + inset;
      double to = SPACING * (arrow.to + 0.5) - inset;
      double edge = middle + arrow.side() * BOX_HEIGHT / 2;
      double level = edge + arrow.side() * TIER * arrow.tier;
      double head = edge + arrow.side() * 7;
      canvas.lines(List.of(new double[] {from, edge, from, level, to, level, to, head}), PEN);
      canvas.fill(new double[] {to, edge, to - 3, head, to + 3, head}, Canvas.BLACK);
      canvas.text(
          MathLabel.of(arrow.label),
          (from + to) / 2,
          level + (arrow.side() < 0 ? -4 : TEXT + 1),
          TEXT,
          Canvas.Anchor.MIDDLE);
    }
  }
}
