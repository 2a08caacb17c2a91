package endemic.cli;

import endemic.graph.Graph;
import endemic.model.Model;
import endemic.model.Rates;
import endemic.network.NetworkPlan;
import endemic.network.Networks;
import endemic.run.SettingsWarnings;
import endemic.settings.Settings;
import endemic.study.ModelSettings;
import endemic.support.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code endemic network info}. */
@Command(
    name = "info",
    description = "Shows a network's structure, spectrum and predicted thresholds.")
final class NetworkInfoCommand implements Runnable {
  private static final int DEFAULT_EIGENVALUES = 3;
  private static final int MAX_EIGENVALUES = 100;

  /** The visits to nodes and edge ends that an eigenvalue is worth if nobody asked for it. */
  private static final long PATIENCE = 4_000_000_000L;

  /** Enough products for the eigenvalues of hubs, on a network of any size. */
  private static final int MIN_STEPS = 400;

  @Parameters(
      paramLabel = "NETWORK|EXPERIMENT.conf",
      description = "A network file, - for standard input, or an experiment (its first network).")
  private Path source;

  @Option(names = "--json", description = "Prints one JSON object in place of the table.")
  private boolean json;

  @Option(
      names = "--eigenvalues",
      paramLabel = "N",
      description = "Finds N eigenvalues, however long it takes. Default: up to 3, if quick.")
  private @Nullable Integer eigenvalues;

  @Mixin private Overrides overrides;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    int count = Objects.requireNonNullElse(eigenvalues, DEFAULT_EIGENVALUES);
    if (count < 1 || count > MAX_EIGENVALUES) {
      throw new InputException(
          "--eigenvalues must be from 1 to " + MAX_EIGENVALUES + ", not " + count);
    }
    Settings settings = Overrides.firstPoint(overrides.ofEither(source));
    Model model = ModelSettings.read(settings);
    NetworkPlan plan = Networks.of(settings).get(0);
    Graph graph = plan.build();
    NetworkSummary facts =
        new NetworkSummary(plan.spec(), new Rates(model, graph), count, maxSteps(graph));
    List<String> warnings = SettingsWarnings.ofNetwork(settings);
    spec.commandLine().getOut().println(json ? facts.json(warnings) : facts.table());
    warnings.forEach(LoggerFactory.getLogger(getClass())::warn);
  }

  private int maxSteps(Graph graph) {
    long affordable = PATIENCE / (graph.nodes() + 2L * graph.edges() + 2);
    return eigenvalues == null ? (int) Math.max(MIN_STEPS, affordable) : Integer.MAX_VALUE;
  }
}
