package endemic.input;

import endemic.graph.Graph;
import endemic.input.collect.EdgeCollector;
import endemic.input.decode.NetworkSource;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import endemic.support.Caveat;
import endemic.support.Formats;
import endemic.support.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A network in a file of any supported format, compression and character set. */
public final class NetworkFile {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkFile.class);

  /**
   * A file as it was read.
   *
   * @param summary the line for the log that tells how
   */
  public record Reading(Graph graph, String summary, List<Caveat> caveats) {
    /** Logs the summary and the caveats, and returns the graph. */
    public Graph logged() {
      LOG.info("{}", summary);
      caveats.forEach(caveat -> LOG.warn("{}", caveat.text()));
      return graph;
    }
  }

  /** Something to do with an open file. */
  interface Step<T> {
    T on(NetworkSource source, EdgeCollector network) throws IOException;
  }

  private NetworkFile() {}

  /** Reads the file as a simple graph, and logs what that took. */
  public static Graph read(Path file, ReadOptions options) {
    return reading(file, options).logged();
  }

  /** About how many edges the file lists, repeats included, judged from its start and its size. */
  public static long estimateEntries(Path file, ReadOptions options) {
    return attempt(
        file, options, (source, network) -> new FileParser(source, network).estimateEntries());
  }

  /** Reads the file, and refuses it if the graph cannot be the one that was meant. */
  public static Reading reading(Path file, ReadOptions options) {
    return attempt(
        file,
        options,
        (source, network) ->
            new FileParser(source, network).parse(file.getFileName() + source.suffix()));
  }

  /** Runs a step on the file, and turns each of its failures into an error for the user. */
  static <T> T attempt(Path file, ReadOptions options, Step<T> step) {
    try {
      return naming(file, options, step);
    } catch (OutOfMemoryError e) {
      String heap = Formats.bytes(Runtime.getRuntime().maxMemory());
      throw new InputException(
          Problem.place(file.toString(), 0)
              + "does not fit in "
              + heap
              + " of memory; give Java a larger heap",
          e);
    }
  }

  private static <T> T naming(Path file, ReadOptions options, Step<T> step) {
    EdgeCollector network = new EdgeCollector(options);
    String name = file.toString();
    try {
      NetworkSource source = NetworkSource.of(file, options.get(Option.SHEET));
      name += source.suffix();
      return step.on(source, network);
    } catch (Problem e) {
      throw e.in(name, network.line());
    } catch (FileSystemException e) {
      throw new InputException(
          Problem.place(name, 0) + "cannot be opened; check the path and the permissions", e);
    } catch (IOException e) {
      String cause =
          e instanceof EOFException ? "it ends too early" : String.valueOf(e.getMessage());
      throw new InputException(
          Problem.place(name, network.line())
              + "is damaged or cut short (%s); copy or download it again"
                  .formatted(Problem.printable(cause)),
          e);
    }
  }
}
