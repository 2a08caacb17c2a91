package endemic.settings;

import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import endemic.support.InputException;
import java.io.File;
import java.net.URL;
import java.util.function.Function;

/**
 * Takes over every form of include, since HOCON itself follows any form that an includer leaves
 * out.
 *
 * @param reader of the file with a name
 * @param refusal of an address or a resource
 */
record Includer(Function<String, ConfigObject> reader, Function<Object, InputException> refusal)
    implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
  @Override
  public ConfigObject include(ConfigIncludeContext context, String name) {
    return reader.apply(name);
  }

  @Override
  public ConfigObject includeFile(ConfigIncludeContext context, File file) {
    return reader.apply(file.toString());
  }

  @Override
  public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
    throw refusal.apply(url);
  }

  @Override
  public ConfigObject includeResources(ConfigIncludeContext context, String resource) {
    throw refusal.apply(resource);
  }

  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    return this;
  }
}
