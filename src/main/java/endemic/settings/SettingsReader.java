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
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Parses HOCON from files and overrides, lays it over the defaults and refuses unknown keys. */
final class SettingsReader {
  private static final String DEFAULTS_RESOURCE = "endemic/application.conf";
  private static final Config DEFAULTS =
      ConfigFactory.parseResources(SettingsReader.class.getClassLoader(), DEFAULTS_RESOURCE);
  private static final ConfigParseOptions HOCON =
      ConfigParseOptions.defaults()
          .setSyntax(ConfigSyntax.CONF)
          .setAllowMissing(false)
          .setIncluder(new StrictIncluder());

  private SettingsReader() {}

  static Config parseFile(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": no such experiment file; check the path");
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      // Only a parse of the file itself knows where its includes and relative paths start.
      return isUtf8(bytes)
          ? ConfigFactory.parseFile(file.toFile(), HOCON)
          : refuseEncoding(file, bytes);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read (" + e + "); check its permissions", e);
    } catch (ConfigException e) {
      throw malformed(e);
    }
  }

  /** Whether the text is UTF-8, apart from comments, which may be in any 8-bit code page. */
  private static boolean isUtf8(byte[] bytes) {
    Charset raw = StandardCharsets.ISO_8859_1;
    String settings = new String(bytes, raw).replaceAll("(#|//)[^\r\n\"]*", "");
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(settings.getBytes(raw)));
    } catch (CharacterCodingException e) {
      return false;
    }
    return settings.indexOf(0) < 0 && !(settings.contains("\r") && !settings.contains("\n"));
  }

  private static Config refuseEncoding(Path file, byte[] bytes) {
    boolean wide = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(0) >= 0;
    throw new InputException(
        file
            + (wide ? ": is UTF-16 or not text" : ": has a legacy encoding or line ends")
            + "; an experiment file is HOCON saved as UTF-8 with LF or CRLF line ends"
            + " (for a network file, use `endemic scan`)");
  }

  static Config parseText(String text, String origin) {
    try {
      return ConfigFactory.parseString(text, HOCON.setOriginDescription(origin));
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
    return parseText(override.substring(0, equals + 1) + text, "--set");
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
    return origin.filename() == null
        ? origin.description().replaceFirst("^merge of ", "").replaceFirst(": \\d.*", "") + ": "
        : origin.filename() + (origin.lineNumber() > 0 ? ":" + origin.lineNumber() : "") + ": ";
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
