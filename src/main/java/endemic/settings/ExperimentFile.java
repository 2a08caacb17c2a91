package endemic.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import endemic.support.AtomicFile;
import endemic.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Reads an experiment file however an editor saved it, with the files that it includes. HOCON's own
 * reader knows UTF-8 alone, and passes over a missing include in silence.
 */
record ExperimentFile(Path file, int depth, SettingsReader reader) {
  private static final String ORIGIN_PREFIX = "file ";
  private static final int DEEPEST_INCLUDE = 20;
  private static final int MOST_INCLUDES = 1000;

  /** The limit on the bytes of a file, and on the characters that substitutions make of it. */
  static final int LARGEST = 64 << 20;

  static Config parse(Path file, SettingsReader reader) {
    return nonEmpty(file, new ExperimentFile(file, 0, reader).parse());
  }

  /** Reads text that is in no file. What it includes is relative to the working directory. */
  static Config parseText(String text, String origin, SettingsReader reader) {
    return reader.parse(text, origin, new ExperimentFile(Path.of(origin), 0, reader).includer());
  }

  /** Reads the file as plain data. */
  static Config parseData(Path file, UnaryOperator<String> edit, SettingsReader reader) {
    return nonEmpty(file, reader.parseData(edit.apply(text(file)), ORIGIN_PREFIX + file));
  }

  private static Config nonEmpty(Path file, Config config) {
    if (config.isEmpty()) {
      throw new InputException(
          file + ": sets nothing; `endemic init STUDY` prints a file to start from");
    }
    return config;
  }

  /** The file in which a value was set, if it was set in one. */
  static Optional<Path> of(ConfigOrigin origin) {
    String source = origin.withLineNumber(-1).description();
    return source.startsWith(ORIGIN_PREFIX)
        ? Optional.of(Path.of(source.substring(ORIGIN_PREFIX.length())))
        : Optional.empty();
  }

  private Config parse() {
    if (reader.countFile(file) > MOST_INCLUDES) {
      throw new InputException(
          file + ": files are included more than " + MOST_INCLUDES + " times; include each once");
    }
    return reader.parse(text(file), ORIGIN_PREFIX + file, includer());
  }

  private Includer includer() {
    return new Includer(this::include, this::notAFile);
  }

  private static String text(Path file) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException(file + ": no such experiment file; check the path");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST);
      boolean wide =
          bytes.length >= 2
              && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
      String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
      if (bytes.length == LARGEST || text.indexOf(0) >= 0) {
        throw new InputException(
            file
                + ": not an experiment file, which is HOCON text in UTF-8; for a network file use `endemic scan`");
      }
      return text.replaceAll("\r\n?", "\n");
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + AtomicFile.reason(e), e);
    }
  }

  private ConfigObject include(String name) {
    Path included =
        file.resolveSibling(
            name.endsWith(".conf") || Files.exists(file.resolveSibling(name))
                ? name
                : name + ".conf");
    if (!Files.isRegularFile(included)) {
      throw new InputException(
          file + ": includes " + included + ", which is not there; check the name");
    }
    if (depth >= DEEPEST_INCLUDE) {
      throw new InputException(
          file + ": includes " + included + " in a circle; remove one include");
    }
    return new ExperimentFile(included, depth + 1, reader).parse().root();
  }

  private InputException notAFile(Object what) {
    return new InputException(
        file
            + ": includes "
            + what
            + ", which is no file; save a copy beside it, and include that");
  }
}
