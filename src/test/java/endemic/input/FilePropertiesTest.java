package endemic.input;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.graph.Graph;
import endemic.graph.GraphAssertions;
import endemic.graph.GraphBuilder;
import endemic.input.options.NetworkFormat;
import endemic.input.options.ReadOptions;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Writing then reading keeps a graph, and no damage gives anything but a graph or a message. */
class FilePropertiesTest {
  private static final String DAMAGE = "019 \t\n\r,;|:\"'#%*[]{}()<>&/=!.-+eEx\\\0\033\377";

  private Path directory;

  @BeforeProperty
  void createDirectory() throws IOException {
    directory = Files.createTempDirectory("endemic");
  }

  @AfterProperty
  void deleteDirectory() throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static Graph labelled(List<String> labels, long seed) {
    Random random = new Random(seed);
    GraphBuilder builder = new GraphBuilder();
    builder.addEdge(0, 1);
    for (int i = random.nextInt(3 * labels.size()); i > 0; i--) {
      builder.addEdge(random.nextInt(labels.size()), random.nextInt(labels.size()));
    }
    return builder.build(labels.size(), labels::get);
  }

  private Graph writtenAndRead(Graph graph, String name, ReadOptions options) {
    Path file = directory.resolve(name);
    new NetworkExport(file).write(graph);
    return NetworkFile.reading(file, options).graph();
  }

  @Provide
  Arbitrary<List<String>> anyLabels() {
    return Arbitraries.strings()
        .withChars("01.e aé漢#%\"'<&>\t\n,")
        .ofMaxLength(4)
        .list()
        .uniqueElements()
        .ofMinSize(2)
        .ofMaxSize(30);
  }

  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.strings()
        .withChars("019bcé漢_")
        .ofMinLength(1)
        .ofMaxLength(22)
        .list()
        .uniqueElements()
        .ofMinSize(2)
        .ofMaxSize(30);
  }

  @Property(tries = 60, seed = "1")
  void graphMlKeepsAnyLabels(
      @ForAll("anyLabels") List<String> labels, @ForAll long seed, @ForAll boolean gzip) {
    Graph graph = labelled(labels, seed);
    Graph back = writtenAndRead(graph, gzip ? "g.graphml.gz" : "g.graphml", ReadOptions.AUTO);
    assertThat(Samples.show(back)).isEqualTo(Samples.show(graph));
  }

  @Property(tries = 60, seed = "2")
  void anEdgeListKeepsWordsAndAllButIsolatedNodes(
      @ForAll("words") List<String> labels, @ForAll long seed) {
    Graph graph = labelled(labels, seed);
    Graph back = writtenAndRead(graph, "g.txt", Samples.header(false));
    assertThat(Samples.show(back).split(" ", -1))
        .containsExactlyElementsOf(
            Stream.of(Samples.show(graph).split(" ", -1))
                .filter(part -> part.contains("~"))
                .toList());
  }

  @Property(tries = 60, seed = "3")
  void numberedNodesComeBackWithoutSettings(
      @ForAll @IntRange(min = 2, max = 60) int nodes, @ForAll long seed) {
    Graph graph =
        labelled(IntStream.rangeClosed(1, nodes).mapToObj(Integer::toString).toList(), seed);
    assertThat(Samples.show(writtenAndRead(graph, "g.mtx", ReadOptions.AUTO)))
        .isEqualTo(Samples.show(graph));
    assertThat(writtenAndRead(graph, "g.txt.gz", ReadOptions.AUTO).edges())
        .isEqualTo(graph.edges());
  }

  @Property(tries = 40, seed = "4")
  void labelsThatDoNotFitAreReplacedAndTheStructureStays(
      @ForAll("anyLabels") List<String> labels, @ForAll long seed) {
    Graph graph = labelled(labels, seed);
    assertThat(writtenAndRead(graph, "g.mtx", ReadOptions.AUTO).degrees().meanSquare())
        .isEqualTo(graph.degrees().meanSquare());
    assertThat(writtenAndRead(graph, "g.txt", Samples.header(false)).edges())
        .isEqualTo(graph.edges());
  }

  @Provide
  Arbitrary<String> files() throws IOException {
    return Arbitraries.of(
        Stream.concat(Samples.cases("readable.txt"), Samples.cases("refused.txt"))
            .map(arguments -> (String) arguments.get()[2])
            .filter(text -> !text.contains("000000"))
            .toList());
  }

  @Property(tries = 1000, seed = "5")
  void damageGivesAGraphOrAMessage(@ForAll("files") String text, @ForAll long seed) {
    Random random = new Random(seed + text.hashCode());
    NetworkFormat[] formats = NetworkFormat.values();
    List<ReadOptions> choices =
        List.of(
            ReadOptions.AUTO,
            ReadOptions.AUTO,
            Samples.format(formats[random.nextInt(formats.length)]),
            Samples.header(random.nextBoolean()),
            Samples.columns(2 + random.nextInt(3), 1));
    byte[] bytes = damage(text, random).getBytes(StandardCharsets.ISO_8859_1);
    try {
      GraphAssertions.assertSimple(
          Samples.read(directory, bytes, choices.get(random.nextInt(choices.size()))).graph());
    } catch (InputException e) {
      assertThat(e.getMessage()).contains("sample").doesNotContainPattern("\\p{Cc}");
    }
  }

  private static String damage(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = random.nextInt(4); edits >= 0 && !damaged.isEmpty(); edits--) {
      int at = random.nextInt(damaged.length());
      char c = DAMAGE.charAt(random.nextInt(DAMAGE.length()));
      switch (random.nextInt(5)) {
        case 0 -> damaged.setCharAt(at, c);
        case 1 -> damaged.insert(at, c);
        case 2 -> damaged.delete(at, at + 1 + random.nextInt(8));
        case 3 -> damaged.insert(at, text.substring(random.nextInt(text.length())));
        default -> damaged.setLength(at);
      }
    }
    return damaged.toString();
  }
}
