package endemic.studies.sis.search;

import java.util.List;

/**
 * Seven evenly spaced λ with equal chains.
 *
 * @param centre in ln λ
 * @param firstSteps at each λ, with which it began
 * @param groups by rising λ
 */
record RateWindow(double centre, double halfWidth, double firstSteps, List<ChainGroup> groups) {
  static final int POINTS = 7;
  static final int SIDE = POINTS / 2;

  /** Orders so many steps at each λ. */
  void growTo(double steps) {
    groups.forEach(group -> group.growTo(steps));
  }

  boolean isPending() {
    return groups.stream().anyMatch(ChainGroup::isPending);
  }

  /** At each λ. */
  double steps() {
    return groups.get(0).steps();
  }

  double chainSteps() {
    return groups.get(0).length();
  }

  /** At each λ. */
  int chains() {
    return groups.get(0).chains();
  }
}
