package endemic.settings;

import java.util.Map;
import java.util.Optional;

/** What to tell someone who names a setting by a symbol or a word of the field. */
final class KeySynonyms {
  private static final String RECOVERY = "the recovery rate is model.recovery-rate";
  private static final String COMPARTMENTS =
      "the study chooses between SIS and SIR; model.latency-rate adds an exposed stage, model.waning-rate makes SIRS, and model.states begins a model of your own";

  /** By patterns that exclude each other, for a name in lower case without hyphens. */
  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          Map.entry(
              "λ|beta|β|tau|τ|(infection|transmission|spreading)(rate)?",
              "the infection rate per edge is lambda"),
          Map.entry("mu|μ|µ|delta|δ|(recovery|removal|healing|curing)(rate)?", RECOVERY),
          Map.entry(
              "(infectious|infection|recovery)(period|time|duration)",
              "the mean infectious period is 1 over model.recovery-rate, and its law is model.infectious-period.type"),
          Map.entry(
              "sigma|σ|seir|seis|exposed|(incubation|latent)(rate|period|time)?|latency(period|time)?",
              "the rate from exposed to infectious is model.latency-rate; another law of that wait needs model.states and model.transitions"),
          Map.entry(
              "xi|ξ|omega|ω|sirs|waning|immunity(loss|period|time|duration)?",
              "the rate from immune to susceptible is model.waning-rate"),
          Map.entry("contactprocess|cp", "the contact process is model.contact = per-node"),
          Map.entry(
              "susceptibility|infectivity",
              "the factors of single nodes come from the table that model.node-rates names"),
          Map.entry("weights|edgeweights?", "network.weighted = true keeps a file's weights"),
          Map.entry(
              "gamma|γ", "did you mean network.gamma? That is the degree exponent; " + RECOVERY),
          Map.entry(
              "r0|r₀|rnaught|(basic)?reproducti(on|ve)number",
              "model.r0 sets the infection rate of study = outbreak; elsewhere set lambda, or lambda = auto for the threshold"),
          Map.entry(
              "vaccin.*|immunis.*|immuniz(ed?|ations)|immune",
              "immunization.strategy and immunization.fraction say which nodes are immune"),
          Map.entry("n|size|population", "the number of nodes is network.nodes"));

  private KeySynonyms() {}

  /** The advice for a name in lower case without hyphens, in a section that ends with its dot. */
  static Optional<String> advice(String section, String name) {
    if (section.equals("model.") && name.matches("type|name|kind|compartments")) {
      return Optional.of(COMPARTMENTS);
    }
    return ADVICE.entrySet().stream()
        .filter(entry -> name.matches(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
