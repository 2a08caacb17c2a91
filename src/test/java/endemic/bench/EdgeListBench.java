package endemic.bench;

import endemic.input.NetworkFile;
import endemic.input.options.ReadOptions;
import endemic.random.RandomStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.slf4j.LoggerFactory;

/**
 * Times the loading of a random edge list against igraph's {@code Read_Edgelist}. The two take
 * turns, each time in a new process, and neither is charged for its start-up.
 *
 * <p>Arguments: the number of edges (10^7; on a tenth as many nodes), a Python that has igraph, and
 * {@code sorted} for rows in the order of their first node.
 */
public final class EdgeListBench {
  private static final int ROUNDS = 3;
  private static final String IGRAPH =
      """
      import igraph, sys, time
      start = time.perf_counter()
      graph = igraph.Graph.Read_Edgelist(sys.argv[1], directed=False)
      print(time.perf_counter() - start)
      """;

  private EdgeListBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int edges = args.length > 0 ? (int) Double.parseDouble(args[0]) : 10_000_000;
    String python = args.length > 1 ? args[1] : "python3";
    boolean sorted = args.length > 2 && args[2].equals("sorted");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Path file = Files.createTempFile("edges", ".txt");
    try {
      writeRandomEdges(file, edges, sorted);
      for (int round = 0; round < ROUNDS; round++) {
        double igraph = seconds(python, "-c", IGRAPH, file.toString());
        double own =
            seconds(
                java,
                "-XX:+UseParallelGC",
                "-XX:+UseTransparentHugePages",
                "-cp",
                classes,
                Load.class.getName(),
                file.toString());
        System.out.printf(
            Locale.ROOT, "igraph %.2f s, endemic %.2f s, ratio %.1f%n", igraph, own, igraph / own);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void writeRandomEdges(Path file, int edges, boolean sorted) throws IOException {
    RandomStream random = RandomStream.of(1, "edges");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < edges; i++) {
        int source = sorted ? i / 10 : random.nextInt(edges / 10);
        out.write(source + " " + random.nextInt(edges / 10) + "\n");
      }
    }
  }

  /** Runs a command whose last line of output is a time. */
  private static double seconds(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed: " + output);
    }
    return Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
  }

  /** Loads a file, from detecting its format to the finished graph, and prints the seconds. */
  public static final class Load {
    private Load() {}

    public static void main(String[] args) {
      LoggerFactory.getILoggerFactory();
      long start = System.nanoTime();
      NetworkFile.read(Path.of(args[0]), ReadOptions.AUTO);
      System.out.println((System.nanoTime() - start) / 1e9);
    }
  }
}
