package endemic.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import endemic.support.Formats;
import endemic.support.InputException;
import java.util.List;

/** Parses HOCON from files and overrides, lays it over the defaults and refuses unknown keys. */
final class SettingsReader {
  private static final String DEFAULTS_RESOURCE = "endemic/application.conf";
  private static final Config DEFAULTS =
      ConfigFactory.parseResources(SettingsReader.class.getClassLoader(), DEFAULTS_RESOURCE);

  private SettingsReader() {}

  static ConfigParseOptions options(String origin) {
    return ConfigParseOptions.defaults().setSyntax(ConfigSyntax.CONF).setOriginDescription(origin);
  }

  static Config parse(String text, ConfigParseOptions options) {
    try {
      return ConfigFactory.parseString(text, options);
    } catch (ConfigException e) {
      throw malformed(e);
    }
  }

  static Settings combine(Config experiment, List<String> overrides) {
    Config given = experiment;
    for (String override : overrides) {
      given = parseOverride(override).withFallback(given);
    }
    try {
      Config resolved = given.withFallback(DEFAULTS).resolve();
      KnownKeys.check(resolved.root(), DEFAULTS.root());
      return new Settings(resolved);
    } catch (ConfigException e) {
      throw malformed(e);
    }
  }

  private static Config parseOverride(String override) {
    int equals = override.indexOf('=');
    if (equals <= 0 || override.substring(equals + 1).isBlank()) {
      throw new InputException(
          "--set " + override + ": write it as KEY=VALUE, such as --set seed=2");
    }
    String value = override.substring(equals + 1).strip();
    // A path may hold characters that HOCON reserves, so what is not a list, an object or quoted
    // text is quoted if it has any of them.
    boolean literal = !value.matches("[\\[{\"].*|[\\w.+ -]*");
    String text = literal ? ConfigUtil.quoteString(value) : value;
    return parse(override.substring(0, equals + 1) + text, options("--set"));
  }

  private static InputException malformed(ConfigException e) {
    String message = String.valueOf(e.getMessage());
    ConfigOrigin origin = e.origin();
    String problem =
        origin == null ? message : place(origin) + message.replace(origin.description() + ": ", "");
    return new InputException(problem + "; mend the HOCON syntax there", e);
  }

  /** Where a value was set, as a prefix for a message: {@code scan.conf:7: }. */
  static String place(ConfigOrigin origin) {
    if (DEFAULTS_RESOURCE.equals(origin.resource())) {
      return "the default of ";
    }
    String line = origin.lineNumber() > 0 ? ":" + origin.lineNumber() : "";
    return ExperimentFile.of(origin)
            .map(file -> file + line)
            .orElse(origin.withLineNumber(-1).description())
        + ": ";
  }

  static String show(ConfigValue value) {
    if (value.unwrapped() instanceof Double number) {
      return Formats.significant(number, 15);
    }
    return value instanceof ConfigObject || value.unwrapped() instanceof List<?>
        ? value.render(ConfigRenderOptions.concise())
        : String.valueOf(value.unwrapped());
  }
}
