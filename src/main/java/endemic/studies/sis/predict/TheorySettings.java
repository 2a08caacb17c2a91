package endemic.studies.sis.predict;

import endemic.graph.Graph;
import endemic.graph.generate.ActivityDriven;
import endemic.model.Model;
import endemic.network.Networks;
import endemic.settings.AllowedRange;
import endemic.settings.Choices;
import endemic.settings.Settings;
import endemic.study.LedgerSize;
import endemic.study.ModelSettings;
import endemic.theory.griffiths.ActiveDomains;
import endemic.theory.meanfield.Validity;
import endemic.theory.merging.PowerLawMerging;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The {@code theory} section, and what the other sections tell the theories.
 *
 * @param included those that are asked for and hold for the model
 * @param ruledOut those that are asked for by name and do not
 * @param a Wei and Wang's, unless it is fitted
 * @param pi Wei and Wang's Π, unless it is fitted
 * @param gamma of a power law or a flower that has lost no nodes to immunization
 * @param merging the power law, if Castellano and Pastor-Satorras predict its threshold
 * @param chainLength of a star
 */
public record TheorySettings(
    Model model,
    Validity validity,
    Set<OptionalTheory> included,
    Set<OptionalTheory> ruledOut,
    int maxNodes,
    double a,
    double pi,
    int degreeLimit,
    OptionalDouble gamma,
    Optional<PowerLawMerging> merging,
    OptionalInt chainLength,
    Optional<ActivityDriven> activities) {
  private static final String ADD = "theory.add";

  /** The profile of a small network, its thresholds and their rows. */
  private static final int FINDINGS_BYTES = 10_000;

  /** What the leading eigenvalue of a directed network takes per node, with four edges to each. */
  private static final int RATE_MATRIX_BYTES = 256;

  /** For a simulation, where {@code auto} includes nothing. */
  public static TheorySettings beside(Settings settings) {
    return of(settings, Set.of());
  }

  /** For theory alone, where {@code auto} includes everything. */
  public static TheorySettings alone(Settings settings) {
    return of(settings, EnumSet.allOf(OptionalTheory.class));
  }

  private static TheorySettings of(Settings settings, Set<OptionalTheory> auto) {
    Model model = ModelSettings.read(settings);
    Validity validity = Validity.of(model, ModelSettings.hasOwnRates(settings));
    Set<OptionalTheory> asked =
        settings.isAuto(ADD) ? auto : Choices.of(settings, ADD, OptionalTheory.class);
    Set<OptionalTheory> included = new HashSet<>(asked);
    if (validity != Validity.ALL) {
      included.retainAll(model.scenario().isEmpty() ? Set.of(OptionalTheory.QMF) : Set.of());
    }
    Set<OptionalTheory> ruledOut = new HashSet<>(settings.isAuto(ADD) ? Set.of() : asked);
    ruledOut.removeAll(included);
    boolean asGenerated = validity == Validity.ALL && settings.is("immunization.strategy", "none");
    OptionalDouble gamma = asGenerated ? gamma(settings) : OptionalDouble.empty();
    boolean distantHubs = settings.is("network.type", "power-law") && gamma.orElse(0) > 3;
    return new TheorySettings(
        model,
        validity,
        included,
        ruledOut,
        settings.integer("theory.max-nodes", 0, Integer.MAX_VALUE),
        settings.number("theory.wei-wang.a", AllowedRange.between(0, 1e6)),
        settings.number("theory.wei-wang.pi", AllowedRange.between(0, 1e6)),
        settings.integer("theory.wei-wang.degree-limit", 2, Integer.MAX_VALUE),
        gamma,
        distantHubs
            ? Optional.of(
                new PowerLawMerging(gamma.orElseThrow(), count(settings, "network.min-degree")))
            : Optional.empty(),
        asGenerated && settings.is("network.type", "star")
            ? OptionalInt.of(count(settings, "network.chain-length"))
            : OptionalInt.empty(),
        settings.is("network.type", "activity-driven")
                && model.isTemporalSis()
                && !settings.isSet("model.node-rates")
                && settings.is("immunization.strategy", "none")
            ? Optional.of(Networks.activities(settings))
            : Optional.empty());
  }

  private static OptionalDouble gamma(Settings settings) {
    if (settings.is("network.type", "flower")) {
      return OptionalDouble.of(
          ActiveDomains.flowerGamma(count(settings, "network.u"), count(settings, "network.v")));
    }
    return settings.is("network.type", "power-law")
        ? OptionalDouble.of(settings.number("network.gamma", AllowedRange.above(1)))
        : OptionalDouble.empty();
  }

  private static int count(Settings settings, String key) {
    return settings.integer(key, 1, Graph.MAX_NODES);
  }

  /** The theories are written for the recovery rate 1: they take λ over this, and times by this. */
  public double recoveryRate() {
    return model.recoveryRate();
  }

  public boolean includes(OptionalTheory theory) {
    return included.contains(theory);
  }

  /** Whether Lee, Shim and Noh are asked for, and the network is their star of chains. */
  boolean predictsChains() {
    return includes(OptionalTheory.LEE_SHIM_NOH) && chainLength.isPresent();
  }

  /** Whether calculations on the whole graph are made at this size. */
  public boolean affords(long nodes) {
    return nodes <= maxNodes;
  }

  /** The memory of the calculations that are made once per network. */
  public long networkBytes(long nodes) {
    int plain = includes(OptionalTheory.WEI_WANG) ? 72 : 32;
    return affords(nodes) ? (validity.hasEqualRates() ? plain : RATE_MATRIX_BYTES) * nodes : 0;
  }

  /** The same where every worker has {@link #steadyStateBytes}, which any one of them fits. */
  public long networkBytesBesideSteadyStates(long nodes) {
    return solvesQmf(nodes) ? 0 : networkBytes(nodes);
  }

  /** The memory of the QMF steady state at one λ: six vectors, and room to replace one. */
  public long steadyStateBytes(long nodes) {
    long perNode = validity.hasEqualRates() ? 7L * Double.BYTES : RATE_MATRIX_BYTES;
    return solvesQmf(nodes) ? perNode * nodes : 0;
  }

  /** The memory of the QMF time course at one λ. */
  public long evolutionBytes(long nodes) {
    return solvesQmf(nodes) ? 80 * nodes : 0;
  }

  /**
   * What the predictions at so many λ keep. A steady state has a number for each distinct degree,
   * in the ledger and again in the findings.
   */
  public long ledgerBytes(long nodes, int points) {
    long degrees = (long) (2 * StrictMath.pow((double) nodes, 0.35));
    return FINDINGS_BYTES + (solvesQmf(nodes) ? points * LedgerSize.of(1, 2 * degrees, 0) : 0);
  }

  private boolean solvesQmf(long nodes) {
    return affords(nodes) && includes(OptionalTheory.QMF);
  }
}
