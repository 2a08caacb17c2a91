package endemic.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings that name files, in their own place and in a sweep. */
public final class InputFiles {
  public static final String NETWORK = "network.path";

  private static final String LISTED = "immunization.nodes";

  private static final String SEEDS = "sir.seed-nodes";
  private static final List<String> KEYS = List.of(NETWORK, "model.node-rates", LISTED, SEEDS);

  /** The keys with names of the user's that hold a number, a list of labels or a file of them. */
  private static final String NAMED =
      "outbreak\\.start\\.[^.]+|interventions\\.[^.]+\\.move\\.nodes";

  /** A text in {@code sir.seed-nodes} may be one label too, so a path there must look like one. */
  private static final Pattern PATH =
      Pattern.compile("(?is)(\\.{0,2}|[a-z]:)[/\\\\].*|.*\\.(txt|csv|tsv|dat|xlsx|gz|bz2|xz|zip)");

  private InputFiles() {}

  public static boolean mayNameFile(String key) {
    return KEYS.contains(key) || key.matches(NAMED);
  }

  /** All such keys of an experiment. */
  public static List<String> keys(Settings settings) {
    return Stream.concat(
            KEYS.stream(), settings.values().keySet().stream().filter(key -> key.matches(NAMED)))
        .toList();
  }

  /** Whether a value is a path. A list or a bare number in {@code immunization.nodes} is labels. */
  static boolean isFile(Setting setting) {
    ConfigValueType type = setting.value().valueType();
    if (setting.key().matches(NAMED)) {
      return type == ConfigValueType.STRING && Numbers.parse(setting.text()).isEmpty();
    }
    if (setting.key().equals(SEEDS)) {
      return type == ConfigValueType.STRING && PATH.matcher(setting.text()).matches();
    }
    return KEYS.contains(setting.key())
        && (type == ConfigValueType.STRING
            || (type == ConfigValueType.NUMBER && !setting.key().equals(LISTED)));
  }

  /** The file that a key names, if it names one. */
  public static Optional<String> named(Settings settings, String key) {
    return Optional.of(settings.peek(key)).filter(InputFiles::isFile).map(Setting::text);
  }

  /** The experiment file, those that it includes, and all that it names at any point of a sweep. */
  public static List<Path> all(Settings settings) {
    Stream<Setting> swept = SweptKey.allOf(settings).stream().flatMap(key -> key.parts().stream());
    Stream<Path> named =
        Stream.concat(keys(settings).stream().map(settings::peek), swept)
            .filter(InputFiles::isFile)
            .map(Setting::path);
    return Stream.concat(settings.experimentFiles().stream(), named).toList();
  }

  /** The settings with paths that hold from any working directory. */
  public static Settings anchored(Settings settings) {
    return replaced(settings, file -> plain(file.path()).toString());
  }

  /** The settings with each path replaced. */
  public static Settings renamed(Settings settings, UnaryOperator<String> name) {
    return replaced(settings, file -> name.apply(file.text()));
  }

  /** The last part of a path, whichever system wrote it. */
  public static String fileName(String file) {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }

  /** Each of some different files by its name, and by as many folders as tell equal names apart. */
  public static Map<String, String> shortNames(Collection<String> files) {
    Map<String, String> names = new HashMap<>();
    for (int parts = 1; names.size() < files.size(); parts++) {
      int length = parts;
      Map<String, List<String>> byEnding =
          files.stream().collect(Collectors.groupingBy(file -> ending(file, length)));
      byEnding.forEach(
          (ending, alike) -> {
            if (alike.size() == 1) {
              names.putIfAbsent(alike.get(0), ending);
            }
          });
    }
    return names;
  }

  private static String ending(String file, int length) {
    List<String> parts = List.of(file.split("[/\\\\]", -1));
    return length > parts.size()
        ? file
        : String.join("/", parts.subList(parts.size() - length, parts.size()));
  }

  /** Without {@code .} and {@code ..}, unless a symbolic link makes that another file. */
  private static Path plain(Path file) {
    try {
      return Files.notExists(file) || Files.isSameFile(file, file.normalize())
          ? file.normalize()
          : file;
    } catch (IOException e) {
      return file;
    }
  }

  private static Settings replaced(Settings settings, Function<Setting, String> name) {
    Config config = settings.config();
    for (String key : keys(settings)) {
      config = config.withValue(key, replaced(settings.peek(key), name));
    }
    for (SweptKey swept : SweptKey.allOf(settings)) {
      if (swept.parts().stream().anyMatch(InputFiles::isFile)) {
        List<ConfigValue> values =
            swept.values().stream().map(value -> replaced(value, name)).toList();
        config =
            config.withValue(
                swept.listed().key(),
                ConfigValueFactory.fromIterable(values)
                    .withOrigin(swept.listed().value().origin()));
      }
    }
    return settings.variant(config);
  }

  private static ConfigValue replaced(Setting setting, Function<Setting, String> name) {
    if (setting.value() instanceof ConfigObject section) {
      ConfigObject changed = section;
      for (String part : section.keySet()) {
        changed = changed.withValue(part, replaced(setting.part(section, part), name));
      }
      return changed;
    }
    return (isFile(setting) ? setting.replacedBy(name.apply(setting)) : setting).value();
  }
}
