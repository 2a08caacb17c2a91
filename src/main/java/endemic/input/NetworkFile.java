package endemic.input;

import endemic.graph.Graph;
import endemic.input.FileParser.Parsed;
import endemic.input.FileParser.Refusal;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Advice;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Doubt;
import endemic.support.Caveat;
import endemic.support.InputException;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A network in a file of any supported format, compression and character set. */
public final class NetworkFile {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkFile.class);

  /** Above this many edges, a second graph beside the first is too dear a way to try a remedy. */
  private static final long MOST_EDGES_FOR_TRIALS = 1_000_000;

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

  private NetworkFile() {}

  /** Reads the file as a simple graph, and logs what that took. */
  public static Graph read(Path file, ReadOptions options) {
    return reading(file, options).logged();
  }

  /** About how many edges the file lists, repeats included, judged from its start and its size. */
  public static long estimateEntries(Path file, ReadOptions options) {
    FileParser parser = new FileParser(file, options);
    try {
      return parser.estimateEntries();
    } catch (Refusal refusal) {
      throw error(file, options, parser.part(), refusal);
    }
  }

  /** Reads the file, and refuses it if the graph cannot be the one that was meant. */
  public static Reading reading(Path file, ReadOptions options) {
    FileParser parser = new FileParser(file, options);
    try {
      Parsed parsed = parser.parse();
      return new Reading(
          parsed.graph(), parsed.summary(), caveats(file, options, parser.part(), parsed));
    } catch (Refusal refusal) {
      throw error(file, options, parser.part(), refusal);
    }
  }

  /** Caveats are passed around with the results, so they name the file without its directory. */
  private static List<Caveat> caveats(Path file, ReadOptions options, String part, Parsed parsed) {
    boolean small = parsed.listed() <= MOST_EDGES_FOR_TRIALS;
    Advice advice = new Advice(options, changed -> small ? trial(file, changed) : List.of());
    return parsed.doubts().stream()
        .map(
            doubt ->
                new Caveat(
                    doubt.brief(),
                    place(file.getFileName() + part, doubt) + advice.on(doubt) + "."))
        .toList();
  }

  private static List<Doubt> trial(Path file, ReadOptions options) {
    try {
      return new FileParser(file, options).parse().doubts();
    } catch (Refusal refusal) {
      return List.of(refusal.doubt);
    }
  }

  private static InputException error(
      Path file, ReadOptions options, String part, Refusal refusal) {
    String advice = new Advice(options, changed -> trial(file, changed)).on(refusal.doubt);
    return new InputException(place(file + part, refusal.doubt) + advice, refusal);
  }

  private static String place(String name, Doubt doubt) {
    return BadFileException.printable(name) + (doubt.line() > 0 ? ":" + doubt.line() : "") + ": ";
  }
}
