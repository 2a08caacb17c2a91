package endemic.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigOriginFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import endemic.support.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Parses HOCON from files and overrides, lays it over the defaults and refuses unknown keys. */
final class SettingsReader {
  private static final String DEFAULTS_RESOURCE = "endemic/application.conf";
  static final Config DEFAULTS =
      ConfigFactory.parseResources(SettingsReader.class.getClassLoader(), DEFAULTS_RESOURCE);

  private static final String TYPE = "network.type";

  private final List<Path> files;
  private final List<CommaList> lists;
  private final Substitutions substitutions;

  SettingsReader() {
    this(Sources.NONE, List.of());
  }

  /** {@code variables} are those of the environment that the user lets files read. */
  SettingsReader(Sources earlier, Collection<String> variables) {
    files = new ArrayList<>(earlier.files());
    lists = new ArrayList<>(earlier.lists());
    substitutions = new Substitutions(System.getenv(), variables);
  }

  /** Takes note of a file that is read, and returns how many have been. */
  int countFile(Path file) {
    files.add(file);
    return files.size();
  }

  Config parse(String text, String source, Includer includer) {
    ConfigParseOptions options =
        ConfigParseOptions.defaults().setSyntax(ConfigSyntax.CONF).setOriginDescription(source);
    ConfigOrigin origin = ConfigOriginFactory.newSimple(source);
    HoconText typed = new HoconText(text, line -> place(origin.withLineNumber(line)));
    try {
      typed.numberLists().forEach(list -> lists.add(new CommaList(list)));
      Config config = ConfigFactory.parseString(typed.checked(), options.setIncluder(includer));
      typed.forEachSubstitution(
          (path, line) -> substitutions.add(path, origin.withLineNumber(line)));
      return config;
    } catch (ConfigException e) {
      throw malformed(e);
    } catch (StackOverflowError e) {
      throw HoconText.tooDeep(place(origin)); // by a key of thousands of parts
    }
  }

  /** Parses text that may be someone else's, which can reach no file, address or variable. */
  Config parseData(String text, String origin) {
    InputException refusal =
        new InputException(
            place(ConfigOriginFactory.newSimple(origin))
                + "stored and received settings are plain data, and these have an include or a substitution;"
                + " if you trust them, start a new run from them with `endemic run`");
    Function<String, ConfigObject> noFile =
        name -> {
          throw refusal;
        };
    Config config = parse(text, origin, new Includer(noFile, what -> refusal));
    if (!config.isResolved()) {
      throw refusal;
    }
    return config;
  }

  Settings combine(Config experiment, List<String> overrides) {
    try {
      Config given = experiment;
      for (String override : overrides) {
        given = parseOverride(override).withFallback(given);
      }
      Config resolved = withNestedSweep(substitutions.resolve(given.withFallback(DEFAULTS)));
      KnownKeys.check(resolved.root());
      return new Settings(
          withImpliedType(resolved), new Sources(List.copyOf(files), List.copyOf(lists)));
    } catch (ConfigException e) {
      throw malformed(e);
    } catch (StackOverflowError e) {
      throw HoconText.tooDeep(place(experiment.origin())); // by a chain of substitutions
    }
  }

  /**
   * {@code sweep { "network.gamma" = … }}, as JSON would have it, is {@code sweep.network.gamma}.
   */
  private static Config withNestedSweep(Config config) {
    if (!(config.root().get(SweptKey.SECTION) instanceof ConfigObject sweep)) {
      return config;
    }
    ConfigObject nested = sweep;
    for (Map.Entry<String, ConfigValue> entry : sweep.entrySet()) {
      if (entry.getKey().contains(".")) {
        nested =
            nested.withoutKey(entry.getKey()).withFallback(entry.getValue().atPath(entry.getKey()));
      }
    }
    return config.withValue(SweptKey.SECTION, nested);
  }

  /** A path means a file, unless another type has been asked for. */
  private static Config withImpliedType(Config config) {
    if (!config.hasPath(TYPE) || !isDefault(config.getValue(TYPE).origin())) {
      return config;
    }
    return Stream.of(InputFiles.NETWORK, SweptKey.SECTION + "." + InputFiles.NETWORK)
        .filter(config::hasPath)
        .findFirst()
        .map(path -> new Setting(TYPE, config.getValue(path)).replacedBy("file"))
        .map(type -> config.withValue(TYPE, type.value()))
        .orElse(config);
  }

  private Config parseOverride(String override) {
    int equals = override.indexOf('=');
    if (equals <= 0 || override.substring(equals + 1).isBlank()) {
      throw new InputException(
          "--set " + override + ": write it as KEY=VALUE, such as --set seed=2");
    }
    String value = override.substring(equals + 1).strip();
    // A path may hold characters that HOCON reserves, so what is not a list, an object or quoted
    // text is quoted if it has any of them.
    boolean literal = !value.matches("(?s)[\\[{\"].*|[\\w.+ -]*");
    String text = literal ? ConfigUtil.quoteString(value) : value;
    return ExperimentFile.parseText(override.substring(0, equals + 1) + text, "--set", this);
  }

  private static InputException malformed(ConfigException e) {
    String message = String.valueOf(e.getMessage());
    ConfigOrigin origin = e.origin();
    String problem =
        origin == null ? message : place(origin) + message.replace(origin.description() + ": ", "");
    return new InputException(problem + "; mend the HOCON syntax there", e);
  }

  private static boolean isDefault(ConfigOrigin origin) {
    return DEFAULTS_RESOURCE.equals(origin.resource());
  }

  /** Where a value was set, as a prefix for a message: {@code scan.conf:7: }. */
  static String place(ConfigOrigin origin) {
    if (isDefault(origin)) {
      return "the default of ";
    }
    String line = origin.lineNumber() > 0 ? ":" + origin.lineNumber() : "";
    return ExperimentFile.of(origin)
            .map(file -> file + line)
            .orElse(origin.withLineNumber(-1).description())
        + ": ";
  }
}
