package endemic.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import endemic.graph.Components;
import endemic.graph.ContactList;
import endemic.graph.Contacts;
import endemic.graph.Degrees;
import endemic.graph.Eigenpair;
import endemic.graph.Graph;
import endemic.graph.InnermostCore;
import endemic.graph.PerronRoot;
import endemic.graph.Spectrum;
import endemic.model.Model;
import endemic.model.Rates;
import endemic.network.NetworkSpec;
import endemic.results.MeanFieldName;
import endemic.settings.Settings;
import endemic.support.Caveat;
import endemic.support.Formats;
import endemic.support.Lists;
import endemic.theory.TheoryResult;
import endemic.theory.meanfield.GeneralThreshold;
import endemic.theory.meanfield.Localization;
import endemic.theory.meanfield.MeanFieldThresholds;
import endemic.theory.meanfield.NextGeneration;
import endemic.theory.meanfield.Validity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What {@code network info} says of one graph, as a table and as JSON. */
final class NetworkSummary {
  private static final int TABLE_DIGITS = 7;
  private static final int JSON_DIGITS = 12;
  private static final int ACTIVITY_PARTS = 12;

  /** One value; null if it does not exist. */
  private record Fact(String key, String title, @Nullable Object value) {}

  private final List<Fact> facts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings;

  /** Eigenvalues after the first are left out from the one that needs over {@code maxSteps}. */
  NetworkSummary(NetworkSpec spec, Rates rates, int eigenvalues, int maxSteps) {
    Graph graph = rates.graph();
    warnings = spec.caveats().stream().map(Caveat::text).toList();
    add("network", "Network", spec.description());
    addSizes(graph);
    if (graph.hasWeights()) {
      addWeights(graph);
    }
    graph.contacts().ifPresent(contacts -> addContacts(graph, contacts));
    addComponents(graph);
    InnermostCore core = InnermostCore.of(graph);
    add("core_index", "Innermost k-core: k", core.index());
    add("core_nodes", "Innermost k-core: nodes", core.members().length);
    addThresholds(
        rates,
        graph.hasWeights()
            ? addPerronRoot(graph)
            : addSpectrum(graph, core, eigenvalues, maxSteps));
  }

  private void addSizes(Graph graph) {
    Degrees degrees = graph.degrees();
    add("nodes", "Nodes", graph.nodes());
    add("edges", "Edges", graph.edges());
    add("min_degree", "Smallest degree", degrees.min());
    add("max_degree", "Largest degree", degrees.max());
    add("mean_degree", "Mean degree", degrees.mean());
    add("mean_square_degree", "Mean square degree", degrees.meanSquare());
    add(
        "isolated_nodes",
        "Isolated nodes",
        graph.nodes() - graph.immune() - degrees.nodesWithAtLeast(1));
    if (graph.immune() > 0) {
      add("immunized_nodes", "Immunized nodes", graph.immune());
      notes.add(
          "Immunized nodes have lost their edges. They count as nodes, and in the degrees as 0.");
    }
  }

  private void addWeights(Graph graph) {
    DoubleSummaryStatistics weights = graph.arcWeights();
    if (graph.isDirected()) {
      add("arcs", "Arcs", (int) weights.getCount());
      notes.add("Edges, degrees and cores ignore directions; two opposite arcs are one edge.");
    }
    add("min_weight", "Smallest weight", weights.getMin());
    add("max_weight", "Largest weight", weights.getMax());
    add("mean_weight", "Mean weight", weights.getSum() / (double) weights.getCount());
    add("mean_strength", "Mean strength", weights.getSum() / graph.nodes());
  }

  private void addContacts(Graph graph, Contacts contacts) {
    if (!contacts.kind().layers().isEmpty()) {
      add("layers", "Layers", contacts.kind().layers());
    }
    if (!contacts.kind().isTimed()) {
      return;
    }
    double span = contacts.kind().period();
    double[] activity = new double[ACTIVITY_PARTS];
    for (int slot = 0; slot < contacts.first(graph.nodes()); slot++) {
      for (int part = 0; part < activity.length; part++) {
        double overlap =
            Math.min(contacts.end(slot), span * (part + 1) / activity.length)
                - Math.max(contacts.start(slot), span * part / activity.length);
        activity[part] +=
            Math.max(0, overlap) * activity.length / span / (contacts.kind().directed() ? 1 : 2);
      }
    }
    add("contacts", "Contacts", contacts.count());
    add("span", "Span of time", span);
    add(
        "step",
        "Step between starts",
        ContactList.step(
            IntStream.range(0, contacts.first(graph.nodes())).mapToDouble(contacts::start)));
    add(
        "activity",
        "Contacts at a time, in " + activity.length + " parts",
        Arrays.stream(activity)
            .mapToObj(mean -> Double.valueOf(Formats.significant(mean, 3)))
            .toList());
    notes.add(
        "Times are in the model's unit. Edges and weights are those of the summed network: a weight is a pair's share of the time in contact.");
  }

  private void addComponents(Graph graph) {
    Components components = Components.ignoringDirections(graph);
    add("components", "Components", components.count() - graph.immune());
    add("largest_component", "Largest component", components.largestSize());
    if (graph.isDirected() || graph.factors().isPresent()) {
      Components strong = Components.of(graph);
      add("strong_components", "Strong components", strong.count() - graph.immune());
      add("largest_strong_component", "Largest strong component", strong.largestSize());
    }
  }

  /** The leading eigenvalue of the weights, which need not be symmetric. */
  private double addPerronRoot(Graph graph) {
    Optional<PerronRoot> root = PerronRoot.of(graph, v -> 1, Eigenpair.FULL_ACCURACY);
    double value = root.map(PerronRoot::value).orElse(Double.NaN);
    add("largest_eigenvalue", "Largest eigenvalue", value);
    add(
        "inverse_participation_ratio",
        "Inverse participation ratio",
        value > 0
            ? Arrays.stream(root.orElseThrow().vector()).map(x -> x * x * x * x).sum()
            : Double.NaN);
    notes.add(
        root.isPresent()
            ? "The eigenvalue is that of the matrix of weights, of which no further ones are found."
            : "The leading eigenvalue of the weights did not converge.");
    return value;
  }

  /** Of the SIS family, in the user's units. */
  private void addThresholds(Rates rates, double largestEigenvalue) {
    Graph graph = rates.graph();
    Model model = rates.model();
    double unit = model.recoveryRate();
    boolean equalNodes = graph.factors().isEmpty() && model.contact() == Model.Contact.PER_EDGE;
    Validity validity = Validity.of(model, graph);
    boolean equalRates = validity.hasEqualRates();
    boolean plain = validity == Validity.ALL;
    add(
        "hmf_threshold",
        "HMF threshold",
        equalRates ? unit * MeanFieldThresholds.hmf(graph.degrees()) : Double.NaN);
    add(
        "qmf_threshold",
        "QMF threshold",
        model.scenario().isPresent()
            ? GeneralThreshold.qmf(model, graph, node -> true)
            : equalNodes ? unit / largestEigenvalue : qmfOfRateMatrix(rates));
    add(
        "pqmf_threshold",
        "Pair QMF threshold",
        plain ? unit * MeanFieldThresholds.pairQmf(graph) : Double.NaN);
    if (!plain) {
      notes.add(
          equalRates
              ? "Pair QMF holds for plain SIS alone, and is left out."
              : "HMF and pair QMF need the same rates at all edges and nodes, and are left out.");
    }
  }

  private double qmfOfRateMatrix(Rates rates) {
    TheoryResult<PerronRoot> root = NextGeneration.leading(rates, v -> true);
    if (root.value().isEmpty()) {
      notes.add(root.reason());
    }
    return 1 / root.value().map(PerronRoot::value).orElse(Double.NaN);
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
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    facts.forEach(
        f -> lines.add(f.title() + " ".repeat(width - f.title().length()) + text(f.value())));
    List.of(MeanFieldName.values()).forEach(theory -> lines.add(theory.explanation()));
    notes.forEach(note -> lines.add("Note: " + note));
    warnings.forEach(warning -> lines.add("Warning: " + warning));
    return lines.toString();
  }

  String json(List<String> settingsWarnings) {
    ObjectNode object = new ObjectMapper().createObjectNode();
    facts.forEach(fact -> object.putPOJO(fact.key(), rounded(fact.value())));
    object.putPOJO("notes", notes).putPOJO("warnings", Lists.concat(warnings, settingsWarnings));
    return object.toPrettyString();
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
