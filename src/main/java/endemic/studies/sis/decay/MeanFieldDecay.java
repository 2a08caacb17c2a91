package endemic.studies.sis.decay;

import endemic.network.NetworkId;
import endemic.studies.sis.predict.OptionalTheory;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.predict.TheorySettings;
import endemic.studies.sis.predict.TheoryTask;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import endemic.theory.meanfield.Validity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * One mean-field ρ(t) from full infection: its column, and the task that integrates it.
 *
 * @param affordable whether it holds for the model, and is to be computed on this network
 */
record MeanFieldDecay(
    String column,
    String label,
    BiFunction<NetworkId, Double, Task> task,
    Predicate<NetworkProfile> affordable) {

  private static final String WEI_WANG = "rho_wei_wang";

  /** The HMF, and the theories that the settings include. */
  static List<MeanFieldDecay> of(DecaySettings settings) {
    TheorySettings theory = settings.theory();
    double unit = theory.recoveryRate();
    double[] times = Arrays.stream(settings.times()).map(time -> time * unit).toArray();
    boolean holds = theory.validity() == Validity.ALL;
    List<MeanFieldDecay> all = new ArrayList<>();
    all.add(
        new MeanFieldDecay(
            "rho_hmf",
            "HMF",
            (id, lambda) -> TheoryTask.degreeEvolution(id, lambda / unit, 1, 0, times),
            network -> holds));
    if (theory.includes(OptionalTheory.QMF)) {
      all.add(
          new MeanFieldDecay(
              "rho_qmf",
              "QMF",
              (id, lambda) -> TheoryTask.qmfEvolution(id, lambda / unit, times),
              network -> holds && theory.affords(network.nodes())));
    }
    if (theory.includes(OptionalTheory.WEI_WANG)) {
      all.add(
          new MeanFieldDecay(
              WEI_WANG,
              "Wei and Wang, Eq. 6",
              (id, lambda) ->
                  TheoryTask.degreeEvolution(id, lambda / unit, theory.pi(), theory.a(), times),
              network -> network.edges() > 0));
    }
    return all;
  }

  /** Empty while it is not computed, and where the theory does not apply. */
  Optional<double[]> values(PredictedValues predicted, double lambda) {
    boolean applies = !column.equals(WEI_WANG) || predicted.weiWang().value().isPresent();
    return predicted.record(task.apply(predicted.network().id(), lambda)).filter(unused -> applies);
  }
}
