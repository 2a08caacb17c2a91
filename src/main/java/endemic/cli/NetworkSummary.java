package endemic.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import endemic.graph.Components;
import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.graph.InnermostCore;
import endemic.graph.Spectrum;
import endemic.graph.io.check.Caveat;
import endemic.network.NetworkSpec;
import endemic.settings.Settings;
import endemic.support.Formats;
import endemic.theory.meanfield.Localization;
import endemic.theory.meanfield.MeanFieldThresholds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code network info} says of one graph, as a table and as JSON. */
final class NetworkSummary {
  private static final int TABLE_DIGITS = 7;
  private static final int JSON_DIGITS = 12;

  /** One value; null if it does not exist. */
  private record Fact(String key, String title, @Nullable Object value) {}

  private final List<Fact> facts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings;

  /** Eigenvalues after the first are left out from the one that needs over {@code maxSteps}. */
  NetworkSummary(
      NetworkSpec spec, Graph graph, int eigenvalues, int maxSteps, List<String> ofSettings) {
    warnings =
        Stream.concat(spec.caveats().get().stream().map(Caveat::text), ofSettings.stream())
            .toList();
    add("network", "Network", spec.description());
    addSizes(graph);
    addComponents(Components.of(graph));
    InnermostCore core = InnermostCore.of(graph);
    add("core_index", "Innermost k-core: k", core.index());
    add("core_nodes", "Innermost k-core: nodes", core.members().length);
    double largestEigenvalue = addSpectrum(graph, core, eigenvalues, maxSteps);
    add("hmf_threshold", "HMF threshold", MeanFieldThresholds.hmf(graph.degrees()));
    add("qmf_threshold", "QMF threshold", 1 / largestEigenvalue);
    add("pqmf_threshold", "Pair QMF threshold", MeanFieldThresholds.pairQmf(graph));
  }

  private void addSizes(Graph graph) {
    Degrees degrees = graph.degrees();
    add("nodes", "Nodes", graph.nodes());
    add("edges", "Edges", graph.edges());
    add("min_degree", "Smallest degree", degrees.min());
    add("max_degree", "Largest degree", degrees.max());
    add("mean_degree", "Mean degree", degrees.mean());
    add("mean_square_degree", "Mean square degree", degrees.meanSquare());
    add("isolated_nodes", "Isolated nodes", graph.nodes() - degrees.nodesWithAtLeast(1));
  }

  private void addComponents(Components components) {
    add("components", "Components", components.count());
    add("largest_component", "Largest component", components.largestSize());
  }

  private double addSpectrum(Graph graph, InnermostCore core, int count, int maxSteps) {
    Spectrum spectrum = Spectrum.of(graph, count, maxSteps);
    add("largest_eigenvalue", "Largest eigenvalue", spectrum.largestEigenvalue());
    add("eigenvalues", "Leading eigenvalues", spectrum.eigenvalues());
    addEigenvector(graph, spectrum, Localization.of(graph, spectrum, core));
    if (spectrum.eigenvalues().size() < Math.min(count, graph.nodes())) {
      notes.add(
          "Eigenvalue %s converges slowly and is left out; --eigenvalues %s waits for it."
              .formatted(spectrum.eigenvalues().size() + 1, spectrum.eigenvalues().size() + 1));
    }
    if (graph.edges() > 0 && spectrum.leadingVectorIsAmbiguous()) {
      notes.add("The two largest eigenvalues (almost) coincide: the eigenvector may be a mix.");
    }
    return spectrum.largestEigenvalue();
  }

  private void addEigenvector(Graph graph, Spectrum spectrum, Localization localization) {
    int first = facts.size();
    add(
        "inverse_participation_ratio",
        "Inverse participation ratio",
        spectrum.inverseParticipationRatio());
    add("localization", "Eigenvector localization", Settings.word(localization.place()));
    add("hub_weight", "Eigenvector weight on hubs", localization.hubWeight());
    add("core_weight", "Eigenvector weight on the core", localization.coreWeight());
    if (graph.edges() == 0) {
      facts.subList(first, facts.size()).replaceAll(f -> new Fact(f.key(), f.title(), null));
    }
  }

  private void add(String key, String title, Object value) {
    boolean exists = !(value instanceof Double number) || Double.isFinite(number);
    facts.add(new Fact(key, title, exists ? value : null));
  }

  String table() {
    int width = facts.stream().mapToInt(fact -> fact.title().length()).max().orElse(0) + 2;
    Stream<String> rows =
        facts.stream()
            .map(f -> f.title() + " ".repeat(width - f.title().length()) + text(f.value()));
    return Stream.of(
            rows,
            notes.stream().map(note -> "Note: " + note),
            warnings.stream().map(warning -> "Warning: " + warning))
        .flatMap(lines -> lines)
        .collect(Collectors.joining(System.lineSeparator()));
  }

  String json() {
    ObjectNode object = new ObjectMapper().createObjectNode();
    facts.forEach(fact -> object.putPOJO(fact.key(), rounded(fact.value())));
    return object.putPOJO("notes", notes).putPOJO("warnings", warnings).toPrettyString();
  }

  private static String text(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(NetworkSummary::text).collect(Collectors.joining(", "));
    }
    if (value instanceof Double number) {
      return Formats.significant(number, TABLE_DIGITS);
    }
    return value instanceof Integer count ? Formats.count(count) : Objects.toString(value, "none");
  }

  private static @Nullable Object rounded(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(NetworkSummary::rounded).toList();
    }
    return value instanceof Double x ? new BigDecimal(Formats.significant(x, JSON_DIGITS)) : value;
  }
}
