package endemic.study.sis;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.settings.Settings;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.Methods;
import endemic.study.Study;
import endemic.study.Survey;
import endemic.study.Task;
import endemic.support.Formats;
import java.util.List;
import java.util.Set;

/** The quasi-stationary SIS threshold, as the peak of the susceptibility χ against λ. */
public final class SisScan implements Study<ScanFindings> {
  private final ScanSettings settings;
  private final int theoryMaxNodes;

  public SisScan(Settings settings) {
    this.settings = ScanSettings.of(settings);
    theoryMaxNodes = Predictions.maxNodes(settings);
  }

  @Override
  public Analysis<ScanFindings> analyse(Survey network) {
    return new ScanAnalysis(network, settings, new Predictions(network, theoryMaxNodes));
  }

  @Override
  public Job start(Task task, Graph graph, Survey network, RandomStream random) {
    return task.kind().equals(Predictions.KIND)
        ? Predictions.job(graph)
        : new Chain(task, graph, network.hub(), settings.boundary(), random);
  }

  @Override
  public Results results(List<ScanFindings> findings) {
    return ScanResults.of(findings);
  }

  /** A byte per node, and tickets for a tenth of them in a list that is copied when saved. */
  @Override
  public long taskBytes(long nodes, long edges) {
    return 2 * nodes;
  }

  @Override
  public long networkBytes(long nodes, long edges) {
    return Predictions.bytes(nodes, theoryMaxNodes);
  }

  @Override
  public Set<String> adjustableSettings() {
    return Set.of("sis.sampling-time", "sis.point-error", "sis.max-steps", "theory.max-nodes");
  }

  @Override
  public String workUnit() {
    return "flips";
  }

  @Override
  public Methods methods() {
    return new Methods(
        "Quasi-stationary SIS threshold",
        "The SIS process, with recovery rate 1 and infection rate λ per edge, was simulated exactly in continuous time, with the "
            + Settings.word(settings.boundary())
            + " boundary and "
            + Formats.count(settings.replicas(), "independent chain")
            + " per network and λ. The susceptibility χ = N(⟨ρ²⟩ − ⟨ρ⟩²)/⟨ρ⟩ was formed from time-weighted moments, with"
            + " jackknife errors over blocks much longer than the autocorrelation time. The threshold is the maximum of a cubic"
            + " fitted to ln χ against ln λ over the crown of the peak. Errors are one standard error.",
        List.of(
            "Z.-W. Wei and B.-H. Wang, Susceptible-infected-susceptible model on networks with eigenvector localization (2020).",
            "H. Flyvbjerg and H. G. Petersen, Error estimates on averages of correlated data, J. Chem. Phys. 91, 461 (1989)."));
  }
}
