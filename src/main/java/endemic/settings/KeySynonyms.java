package endemic.settings;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What to tell someone who names a setting by a symbol or a word of the field. */
final class KeySynonyms {
  private static final String RECOVERY =
      "the recovery rate is 1, so set lambda to the infection rate over the recovery rate";

  /** By patterns that exclude each other, for a name in lower case without hyphens. */
  private static final Map<String, String> ADVICE =
      Map.of(
          "λ|beta|β|tau|τ|(infection|transmission|spreading)(rate)?",
          "the infection rate per edge is lambda, in units of the recovery rate",
          "mu|μ|µ|delta|δ|(recovery|removal|healing|curing)(rate)?|infectiousperiod",
          RECOVERY,
          "gamma|γ",
          "did you mean network.gamma? That is the degree exponent; " + RECOVERY,
          "r0|r₀|rnaught|(basic)?reproducti(on|ve)number",
          "R0 follows from the network and the infection rate; set lambda, or lambda = auto for the threshold, where R0 = 1",
          "vaccin.*|immuni[sz].*",
          "no setting vaccinates or immunizes nodes; remove them from the network file",
          "n|size|population",
          "the number of nodes is network.nodes");

  private KeySynonyms() {}

  /** The advice for a key, by its last name or its first. */
  static Optional<String> advice(String key) {
    String plain = key.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    return forName(plain.replaceFirst(".*\\.", ""))
        .or(() -> forName(plain.replaceFirst("\\..*", "")));
  }

  private static Optional<String> forName(String name) {
    return ADVICE.entrySet().stream()
        .filter(entry -> name.matches(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
