package endemic.study.sir;

import endemic.stats.Estimate;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The ensembles of one seeding by rising size, and what finite-size scaling makes of them.
 *
 * @param crossings one for each transition that has fractal exponents to compare
 */
record SizeSeries(Seeding seeding, List<Ensemble> ensembles, List<Crossing> crossings) {

  /** One series for each seeding that has findings. */
  static List<SizeSeries> of(List<Seeding> seedings, List<Scan> scans) {
    return seedings.stream()
        .map(seeding -> scans.stream().filter(scan -> scan.seeding().equals(seeding)).toList())
        .filter(ofSeeding -> !ofSeeding.isEmpty())
        .map(SizeSeries::of)
        .toList();
  }

  private static SizeSeries of(List<Scan> scans) {
    List<Ensemble> ensembles =
        scans.stream()
            .collect(
                Collectors.groupingBy(
                    scan -> scan.network().id().size(), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(Ensemble::of)
            .toList();
    Seeding seeding = scans.get(0).seeding();
    // One seed's epidemic often dies out, and those trials keep the mean S_max in proportion to N.
    List<Crossing> crossings =
        Transition.of(seeding).stream()
            .filter(transition -> ensembles.size() > 1)
            .filter(transition -> !(seeding.isSingle() && transition == Transition.SUSCEPTIBLE))
            .map(transition -> Crossing.find(transition, ensembles))
            .toList();
    return new SizeSeries(seeding, ensembles, crossings);
  }

  Ensemble largest() {
    return ensembles.get(ensembles.size() - 1);
  }

  /** The crossing where there is one, else the peak on the largest networks. */
  Estimate best(Transition transition) {
    return crossings.stream()
        .filter(crossing -> crossing.transition() == transition && crossing.lambda().isKnown())
        .map(Crossing::lambda)
        .findAny()
        .orElseGet(() -> largest().peak(transition));
  }
}
