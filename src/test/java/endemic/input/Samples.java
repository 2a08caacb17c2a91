package endemic.input;

import endemic.graph.Graph;
import endemic.input.NetworkFile.Reading;
import endemic.input.options.EdgeColumns;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Reads networks from text or bytes, and shows graphs so that tests can compare them. */
public final class Samples {
  private Samples() {}

  static Reading read(Path directory, String text) {
    return read(directory, text, ReadOptions.AUTO);
  }

  static Reading read(Path directory, String text, ReadOptions options) {
    return read(directory, text.getBytes(StandardCharsets.UTF_8), options);
  }

  static Reading read(Path directory, byte[] bytes, ReadOptions options) {
    try {
      return NetworkFile.reading(Files.write(directory.resolve("sample"), bytes), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ReadOptions format(NetworkFormat format) {
    return ReadOptions.AUTO.with(Option.FORMAT, format);
  }

  static ReadOptions columns(int source, int target) {
    return ReadOptions.AUTO.with(Option.COLUMNS, new EdgeColumns(source - 1, target - 1));
  }

  static ReadOptions header(boolean header) {
    return ReadOptions.AUTO.with(Option.HEADER, header);
  }

  static ReadOptions encoding(String name) {
    return ReadOptions.AUTO.with(Option.ENCODING, Charset.forName(name));
  }

  /** The edges as {@code a~b} and the isolated nodes, by their labels and in sorted order. */
  static String show(Graph graph) {
    List<String> parts = new ArrayList<>();
    for (int v = 0; v < graph.nodes(); v++) {
      if (graph.degree(v) == 0) {
        parts.add(graph.label(v));
      }
      for (int i = 0; i < graph.degree(v); i++) {
        String other = graph.label(graph.neighbour(v, i));
        if (graph.label(v).compareTo(other) <= 0) {
          parts.add(graph.label(v) + "~" + other);
        }
      }
    }
    return parts.stream().sorted().collect(Collectors.joining(" "));
  }

  /** The cases of a resource: a line "=== what => outcome", and below it a file's text. */
  public static Stream<Arguments> cases(String resource) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream(resource)) {
      String all = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Stream.of(all.split("(?m)^=== ", -1))
          .skip(1)
          .map(part -> part.split(" => |\n", 3))
          .map(part -> Arguments.of(part[0], part[1], text(part[2])));
    }
  }

  private static String text(String written) {
    return written.replace('→', '\t').replace("·", " ").replace("✂\n", "");
  }
}
