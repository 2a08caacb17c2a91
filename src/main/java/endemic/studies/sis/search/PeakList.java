package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;
import endemic.estimate.FittedPeak;
import endemic.estimate.PeakFrame;
import endemic.studies.sis.points.ChainSpec;
import endemic.studies.sis.points.Chains;
import endemic.study.Order;
import endemic.study.Round;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The peaks that stand out in a {@link Survey}: the highest maximum of χ, and in a thorough one all
 * that are steep. Each lesser maximum, of χ or of the slope of ⟨n⟩, may be one more, and is proven
 * or dropped by further chains, which are also the same for every seed. Such chains also decide
 * between two peaks of about one height.
 */
final class PeakList {
  /**
   * χ is about the number of nodes that switch together. On a gentle rise, so few make only a bump.
   */
  private static final double LEAST_CHI = 4;

  /** A peak is proven by a curvature of so many errors. */
  private static final double PROOF_ERRORS = 3.5;

  /**
   * Proofs end with so many independent samples, which give χ to one or two per cent, or with so
   * many times the steps of their window.
   */
  private static final double PROOF_SAMPLES = 8000;

  private static final double PROOF_LENGTH = 30;

  /** A steep rise of ⟨n⟩ is most often that of the whole network, and gets more. */
  private static final double LONG_PROOF_LENGTH = 150;

  /**
   * A maximum of χ that the slope does not share is most often noise on a shoulder, and gets less.
   */
  private static final double BRIEF_PROOF_LENGTH = 2.5;

  /** Another boundary may move the last peak so far in ln λ beyond the end of the survey. */
  private static final double BEYOND_SURVEY = 1;

  private final Chains chains;
  private final Survey survey;
  private final List<Summit> summits = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();

  PeakList(Chains chains, ChainSpec.Use use) {
    this.chains = chains;
    survey = new Survey(chains, use);
    List<Summit> ofChi = survey.next().isEnd() ? Summit.ofChi(survey.curve()) : List.of();

    ofChi.stream().max(Comparator.comparingDouble(Summit::credit)).ifPresent(summits::add);
    if (use == ChainSpec.Use.THOROUGH_SURVEY && !summits.isEmpty()) {
      Stream<Summit> lesser =
          Stream.concat(
              Summit.ofSlope(survey.curve()).stream(),
              ofChi.stream().filter(summit -> summit.prominence().relativeError() < 1));
      Stream.concat(
              ofChi.stream().filter(Summit::isEvident),
              lesser.filter(rise -> rise.row().chi().value() > LEAST_CHI))
          .filter(summit -> summits.stream().noneMatch(summit::overlaps))
          .forEachOrdered(summits::add);
      Summit highest = summits.get(0);
      summits.sort(Comparator.comparingDouble(summit -> summit.frame().top()));
      prove(
          List.copyOf(summits),
          summit -> summit.equals(highest) || (summit.isEvident() && ofChi.contains(summit)),
          ofChi::contains);
    }
  }

  private void prove(List<Summit> all, Predicate<Summit> certain, Predicate<Summit> brief) {
    Map<Summit, Refinement> kept = new LinkedHashMap<>();
    for (int i = 0; i < all.size(); i++) {
      Summit summit = all.get(i);
      Refinement proof =
          new Refinement(
              chains, ChainSpec.Use.PROOF, Boundary.IMPORTED_CASES, summit, range(all, i));
      Optional<FittedPeak> shown =
          proof.estimate().fit().filter(fit -> fit.error(fit.top(), PROOF_ERRORS) > 0);
      if (shown.isPresent() || certain.test(summit)) {
        kept.put(shown.map(fit -> summit.as(fit, proof.samples())).orElse(summit), proof);
      } else {
        lengthen(
            summit,
            proof,
            brief.test(summit)
                ? BRIEF_PROOF_LENGTH
                : summit.isSteep() ? LONG_PROOF_LENGTH : PROOF_LENGTH);
      }
    }
    summits.clear();
    summits.addAll(kept.keySet());
    Summit highest = Collections.max(summits, Comparator.comparingDouble(Summit::credit));
    // A peak with far more than √N infected is likely to be network-wide, and then needs no rank.
    double local = 2 * Math.sqrt(chains.network().largestComponent());
    for (Summit rival : summits) {
      if (!rival.equals(highest)
          && rival.rivals(highest)
          && Math.max(rival.row().mean().value(), highest.row().mean().value()) < local) {
        Stream.of(rival, highest)
            .forEach(
                summit -> lengthen(summit, Objects.requireNonNull(kept.get(summit)), PROOF_LENGTH));
      }
    }
  }

  private void lengthen(Summit summit, Refinement proof, double mostLengths) {
    if (proof.samples() < PROOF_SAMPLES && proof.marks() < mostLengths * summit.row().marks()) {
      orders.addAll(proof.more(1, Math.max(proof.marks() * 0.7, summit.row().marks())));
    }
  }

  /**
   * The ln λ that belong to one of some peaks: up to where the next is as many of its own widths
   * away.
   */
  Refinement.Range range(List<Summit> all, int i) {
    return new Refinement.Range(
        i == 0
            ? survey.curve().rows().get(0).x()
            : between(all.get(i - 1).frame(), all.get(i).frame()),
        i + 1 == all.size()
            ? survey.curve().end() + BEYOND_SURVEY
            : between(all.get(i).frame(), all.get(i + 1).frame()));
  }

  private static double between(PeakFrame lower, PeakFrame upper) {
    return lower.x((upper.top() - lower.top()) / (lower.width() + upper.width()));
  }

  Survey survey() {
    return survey;
  }

  /** By rising λ. They are final once there is no {@link #next} round. */
  List<Summit> summits() {
    return summits;
  }

  Round next() {
    return survey.next().then(() -> SearchRound.of("survey", orders, 0));
  }
}
