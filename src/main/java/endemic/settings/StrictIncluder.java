package endemic.settings;

import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseable;
import endemic.support.InputException;

/**
 * Makes {@code include "other.conf"} fail where HOCON would pass over a missing file in silence.
 */
final class StrictIncluder implements ConfigIncluder {
  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    return this;
  }

  @Override
  public ConfigObject include(ConfigIncludeContext context, String name) {
    ConfigParseable file = context.relativeTo(name);
    if (file == null || file.origin().filename() == null) {
      throw new InputException(
          "include \"" + name + "\": no such file beside the experiment file; check the name");
    }
    return file.parse(context.parseOptions().setAllowMissing(false));
  }
}
