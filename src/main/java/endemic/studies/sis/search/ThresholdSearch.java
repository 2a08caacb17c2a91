package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.estimate.FittedPeak;
import endemic.studies.sis.points.ChainSpec;
import endemic.studies.sis.points.Chains;
import endemic.studies.sis.points.ReplicaSet;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Task;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.InfectionRates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * Finds the peaks of χ on one network. Every decision comes from chains that are the same for all
 * seeds: the {@link BoundaryChoice}, the peaks that its {@link Survey} shows, and where each of
 * them lies in the network. Every number comes from fresh chains that follow the seed: a {@link
 * Refinement} of each peak, and each {@link PrevalenceRate}.
 */
public final class ThresholdSearch {
  /**
   * One peak.
   *
   * @param rough its highest row in the survey, by which peaks are ranked
   * @param sets the chains that have measured it
   */
  public record Finding(
      PeakEstimate estimate,
      SurveyCurve.Row rough,
      ActivityExtent.Kind kind,
      ActivityExtent extent,
      List<ReplicaSet> sets) {
    /** The fit, if it has a clear maximum. */
    public Optional<FittedPeak> fit() {
      return estimate.fit().filter(unused -> estimate.lambda().isKnown());
    }

    /** ⟨n⟩ at the top. Its error includes that of the top's place, and is unknown without a fit. */
    public Estimate mean() {
      double top = estimate.frame().top();
      return fit()
          .map(
              fit ->
                  new Estimate(
                      fit.mean(top).value(),
                      StrictMath.hypot(
                          fit.mean(top).error(),
                          fit.curve().at(top + estimate.error()).mean() - fit.mean(top).value())))
          .orElse(new Estimate(rough.mean().value(), Double.NaN));
    }
  }

  /** Activity that is shared by so many of the nodes is network-wide. */
  private static final double WIDE_SHARE = 0.2;

  /** One of several peaks is more likely that of a large group, and needs this share. */
  private static final double WIDE_AMONG_SEVERAL = 0.55;

  /**
   * So is that of so many times the nodes of one outbreak, which then seldom meets a node of the
   * last.
   */
  private static final double WIDE_OUTBREAKS = 100;

  /**
   * Without its centre any peak moves up a little. One that is still missing at so many times its λ
   * has gone.
   */
  private static final double HUB_SHIFT = 1.15;

  /** A hub carries its neighbours and some of theirs. A wider peak is not tested. */
  private static final double HUB_REACH = 20;

  /**
   * The snapshots of a lone peak span up to so many independent samples. Among several they decide
   * the threshold, and get the steps of a window.
   */
  private static final double EXTENT_SAMPLES = 60;

  /** The other peaks get so many times the target error of the threshold. */
  private static final double OTHER_PEAKS = 2;

  private final Chains chains;
  private final PeakList list;
  private final List<Finding> peaks = new ArrayList<>();
  private final List<PrevalenceRate> rates = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private final Round next;
  private int threshold;

  public ThresholdSearch(Chains chains, BoundaryChoice choice) {
    this.chains = chains;
    list = choice.peaks();
    next =
        choice
            .next()
            .then(
                () ->
                    choice.mixes()
                        ? list.next().then(() -> measure(choice.boundary().orElseThrow()))
                        : Round.END);
  }

  private Round measure(Boundary boundary) {
    List<Summit> summits =
        list.summits().isEmpty() && boundary != Boundary.IMPORTED_CASES && curve().rows().size() > 1
            ? List.of(Summit.steepest(curve()))
            : list.summits();

    List<Finding> rough = summits.stream().flatMap(summit -> examined(summit).stream()).toList();
    if (!orders.isEmpty()) {
      return SearchRound.of("survey", orders, 0);
    }
    threshold =
        Curves.indices(rough.size())
            .max(
                Comparator.comparing(
                        (Integer i) -> rough.get(i).kind == ActivityExtent.Kind.NETWORK_WIDE)
                    .thenComparingDouble(i -> rough.get(i).rough.chi().value()))
            .orElse(0);
    double expected = 0;
    for (int i = 0; i < summits.size(); i++) {
      Finding found = rough.get(i);
      if (found.estimate.method() == PeakEstimate.Method.BRACKET) {
        peaks.add(found);
        continue;
      }
      Refinement refinement =
          new Refinement(
              chains, ChainSpec.Use.PEAK, boundary, summits.get(i), list.range(summits, i));
      double target = chains.settings().targetError() * (i == threshold ? 1 : OTHER_PEAKS);
      peaks.add(
          new Finding(
              refinement.reported(target),
              found.rough,
              found.kind,
              found.extent,
              refinement.sets()));
      orders.addAll(refinement.orders(target));
      expected += refinement.expectedMarks(target) - refinement.marks();
    }
    String stage = orders.isEmpty() ? "prevalence" : summits.size() > 1 ? "peaks" : "peak";
    for (int percent : new int[] {1, 10}) {
      PrevalenceRate.of(chains, curve(), percent).ifPresent(rates::add);
    }
    rates.forEach(rate -> orders.addAll(rate.orders()));
    boolean begun = peaks.stream().anyMatch(peak -> !peak.sets.isEmpty());
    return SearchRound.of(stage, orders, begun ? chains.progress(orders, expected) : 0);
  }

  /** What the survey and the snapshots say of a peak; empty while those are on order. */
  private Optional<Finding> examined(Summit summit) {
    double resolution = Survey.resolution(chains.settings());
    OptionalDouble narrow = curve().narrowPeak(summit, resolution);
    if (narrow.isPresent()) {
      // A width w takes some 1/w² nodes, which is hundreds of times as many as an outbreak has.
      return Optional.of(
          new Finding(
              PeakEstimate.bracket(narrow.getAsDouble(), resolution),
              summit.row(),
              ActivityExtent.Kind.NETWORK_WIDE,
              ActivityExtent.UNMEASURED,
              List.of()));
    }
    PeakEstimate estimate = PeakEstimate.unmeasured(summit);
    double lambda = InfectionRates.at(estimate.frame().top());
    double marks =
        summit.row().marks()
            * (list.summits().size() > 1
                ? 1
                : Math.min(1, EXTENT_SAMPLES / summit.row().samples()));
    return extent(lambda, marks, -1)
        .flatMap(
            extent ->
                kind(
                        summit,
                        extent,
                        () ->
                            extent(
                                InfectionRates.rounded(HUB_SHIFT * lambda), marks, extent.centre()))
                    .map(kind -> new Finding(estimate, summit.row(), kind, extent, List.of())));
  }

  /** Empty while the chain without the centre is on order. */
  private Optional<ActivityExtent.Kind> kind(
      Summit summit, ActivityExtent extent, Supplier<Optional<ActivityExtent>> withoutCentre) {
    double chi = summit.row().chi().value();
    double nodes = chains.network().largestComponent();
    boolean wide =
        extent.nodes()
            > Math.min(
                (list.summits().size() > 1 ? WIDE_AMONG_SEVERAL : WIDE_SHARE) * nodes,
                WIDE_OUTBREAKS * (chi + summit.row().mean().value()));
    ActivityExtent.Kind unlessHub =
        wide ? ActivityExtent.Kind.NETWORK_WIDE : ActivityExtent.Kind.DENSE_GROUP;
    return extent.centreDegree() > 2 * chains.network().componentDegrees().mean()
            && extent.centreDegree() < WIDE_SHARE * nodes
            && extent.nodes() < HUB_REACH * extent.centreDegree()
        ? withoutCentre
            .get()
            .map(
                without ->
                    without.size() < summit.row().mean().value() + chi / 2
                        ? ActivityExtent.Kind.HUB
                        : unlessHub)
        : Optional.of(unlessHub);
  }

  private Optional<ActivityExtent> extent(double lambda, double marks, int removed) {
    Task task = ExtentChain.task(chains.network().id(), lambda, marks, removed);
    Optional<ActivityExtent> extent = chains.records().first(task).map(ActivityExtent::fromRecord);
    if (extent.isEmpty()) {
      orders.add(new Order(task, 1));
    }
    return extent;
  }

  public SurveyCurve curve() {
    return list.survey().curve();
  }

  /** By rising λ. None until the survey is complete. */
  public List<Finding> peaks() {
    return peaks;
  }

  /** The highest network-wide peak if there is one, and else the highest. */
  public Optional<Finding> threshold() {
    return peaks.stream().skip(threshold).findFirst();
  }

  public List<PrevalenceRate> rates() {
    return rates;
  }

  /** What the search lacks. */
  public Round next() {
    return next;
  }
}
