package endemic.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigResolver;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import endemic.support.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Fills in each <code>${name}</code> of some texts. A file may be someone else's, and settings end
 * up in a report that is passed on. So a file reads only the environment variables that are meant
 * for it, and no system property.
 */
final class Substitutions implements ConfigResolver {
  private static final List<String> OPEN_PREFIXES = List.of("SLURM_", "ENDEMIC_");

  private record Use(List<String> path, ConfigOrigin origin) {
    String name() {
      return String.join(".", path);
    }

    String lastKey() {
      return path.get(path.size() - 1);
    }
  }

  private final List<Use> uses = new ArrayList<>();
  private final Map<String, String> environment;
  private final Set<String> named;

  /** {@code named} are the further variables that the user lets files read. */
  Substitutions(Map<String, String> environment, Collection<String> named) {
    this.environment = environment;
    this.named = new HashSet<>(named);
  }

  /** Takes note of a substitution. Outside a file it is the user's own, and names its variable. */
  void add(String path, ConfigOrigin origin) {
    Use use = new Use(ConfigUtil.splitPath(path), origin);
    uses.add(use);
    if (ExperimentFile.of(origin).isEmpty()) {
      named.add(use.name());
    }
  }

  Config resolve(Config config) {
    if (!uses.isEmpty()) {
      requireBounded(config);
    }
    return config.resolve(ConfigResolveOptions.noSystem().appendResolver(this));
  }

  /**
   * HOCON cannot be stopped while it expands, so the size is bounded beforehand. A copy of a plain
   * value adds at most the settings as they were typed. A copy from a section that has
   * substitutions itself at most doubles all that there is.
   */
  private void requireBounded(Config config) {
    String unresolved =
        config.root().keySet().stream()
            .map(key -> config.root().withOnlyKey(key).toConfig())
            .filter(section -> !section.isResolved())
            .map(Substitutions::json)
            .collect(Collectors.joining());
    double typed = json(config).length();
    int plain = 0;
    int nested = 0;
    for (Use use : uses) {
      if (unresolved.contains(ConfigUtil.quoteString(use.lastKey()) + ":")) {
        nested++;
      } else {
        plain++;
      }
      if (Math.scalb(typed * (1 + plain), nested) > ExperimentFile.LARGEST) {
        throw new InputException(
            "%swith ${%s} the substitutions could expand the settings to more than %d MiB; write the values out plainly"
                .formatted(
                    SettingsReader.place(use.origin), use.name(), ExperimentFile.LARGEST >> 20));
      }
    }
  }

  private static String json(Config config) {
    return config.root().render(ConfigRenderOptions.concise());
  }

  /** HOCON asks for what is no setting. It puts the section of an include before the name. */
  @Override
  public @Nullable ConfigValue lookup(String path) {
    String asked = "." + String.join(".", ConfigUtil.splitPath(path));
    return uses.stream()
        .filter(use -> asked.endsWith("." + use.name()) && environment.containsKey(use.name()))
        .findFirst()
        .map(this::variable)
        .orElse(null);
  }

  private ConfigValue variable(Use use) {
    String name = use.name();
    if (!named.contains(name) && OPEN_PREFIXES.stream().noneMatch(name::startsWith)) {
      throw new InputException(
          "%sreads the environment variable %s, whose value would be stored in the results and the report; to allow that, add --env %s"
              .formatted(SettingsReader.place(use.origin), name, name));
    }
    return ConfigValueFactory.fromAnyRef(environment.get(name), "the variable " + name);
  }

  @Override
  public ConfigResolver withFallback(ConfigResolver fallback) {
    return this;
  }
}
