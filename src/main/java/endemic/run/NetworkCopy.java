package endemic.run;

import endemic.settings.Settings;
import endemic.store.ResultDirectory;
import endemic.support.AtomicFile;
import endemic.support.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Predicate;

/** The copy of a network file that lets a result directory be resumed by itself, anywhere. */
final class NetworkCopy {
  private static final String KEY = "network.path";

  private NetworkCopy() {}

  private static Optional<Path> file(Settings settings) {
    return settings.is("network.type", "file") ? Optional.of(settings.path(KEY)) : Optional.empty();
  }

  private static Path copyOf(Path file, ResultDirectory directory) {
    return directory.networkFolder().resolve(file.getFileName());
  }

  /** The copy that {@link #keep} has made, unless the network is generated. */
  static Optional<Path> kept(Settings settings, ResultDirectory directory) {
    return file(settings).map(file -> copyOf(file, directory));
  }

  /** The settings with a path that holds from any working directory. */
  static Settings anchored(Settings settings) {
    return file(settings).map(file -> settings.with(KEY, file.toString())).orElse(settings);
  }

  /**
   * The settings with the copy in place of the original, where there is a copy and {@code useCopy}
   * holds of the original.
   */
  static Settings redirected(
      Settings settings, ResultDirectory directory, Predicate<Path> useCopy) {
    return file(settings)
        .filter(file -> useCopy.test(file) && Files.exists(copyOf(file, directory)))
        .map(file -> settings.with(KEY, copyOf(file, directory).toAbsolutePath().toString()))
        .orElse(settings);
  }

  /**
   * Makes the copy, and returns the file's digest, which is empty for a generated network.
   *
   * @param expected the digest that the run has worked on so far, if it has
   */
  static String keep(Settings settings, ResultDirectory directory, Optional<String> expected)
      throws IOException {
    if (file(settings).isEmpty()) {
      return "";
    }
    Path file = settings.path(KEY);
    Path copy = copyOf(file, directory);
    String digest = digest(file);
    if (expected.isPresent() && !expected.get().equals(digest)) {
      throw new InputException(
          "the network file %s has changed since the run in %s began (SHA-256 %.12s… then, %.12s… now); restore it from %s, or choose another --out"
              .formatted(
                  file, directory.root(), expected.get(), digest, directory.networkFolder()));
    }
    if (!Files.exists(copy) || !digest(copy).equals(digest)) {
      Files.createDirectories(directory.networkFolder());
      AtomicFile.write(copy, out -> Files.copy(file, out));
    }
    return digest;
  }

  private static String digest(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
