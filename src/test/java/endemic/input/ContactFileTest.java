package endemic.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import endemic.graph.Contacts;
import endemic.graph.Graph;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.support.Caveat;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContactFileTest {
  private static final ReadOptions TIMED =
      ReadOptions.AUTO.with(Option.TIME, "start").with(Option.TIME_UNIT, 60.0);
  @TempDir Path directory;

  private NetworkFile.Reading read(String text, ReadOptions options) throws IOException {
    return NetworkFile.reading(Files.writeString(directory.resolve("contacts.txt"), text), options);
  }

  private static List<String> contacts(Graph graph) {
    Contacts all = graph.contacts().orElseThrow();
    return IntStream.range(0, graph.nodes())
        .boxed()
        .flatMap(
            v ->
                IntStream.range(all.first(v), all.first(v + 1))
                    .filter(slot -> graph.label(v).compareTo(graph.label(all.partner(slot))) < 0)
                    .mapToObj(
                        slot ->
                            graph.label(v)
                                + graph.label(all.partner(slot))
                                + " "
                                + all.start(slot)
                                + "-"
                                + all.end(slot)))
        .sorted()
        .toList();
  }

  @Test
  void everyFormOfARecordGivesTheSameContacts() throws IOException {
    List<String> expected = List.of("ab 0.0-1.0", "ab 3.0-4.0", "bc 1.0-2.0");
    assertEquals(
        expected,
        contacts(read("240 b a\n60 a b\n120 b c\n", TIMED.with(Option.TIME, "1")).graph()));
    for (String text :
        List.of(
            "source,target,start,end\na,b,0,60\nb,c,60,120\na,b,180,240\n",
            "start,i,j\n2024-03-01 23:59:00,a,b\n2024-03-02T00:00,b,c\n2024-03-02T01:02:00+01:00,a,b\n",
            "start,i,j\n1 Mar 2024 8:00,a,b\n1 Mar 2024 8:01,b,c\n1 Mar 2024 8:03,a,b\n",
            "start;i;j\n1.3.2024 8:00;a;b\n1.3.2024 8:01;b;c\n1.3.2024 8:03;a;b\n",
            """
        <gexf><graph mode="dynamic"><nodes><node id="a"/><node id="b"/><node id="c"/></nodes><edges>
        <edge source="a" target="b"><spells><spell start="0" end="60"/><spell start="180" end="240"/></spells></edge>
        <edge source="b" target="c" start="60" end="120"/></edges></graph></gexf>
        """)) {
      assertEquals(expected, contacts(read(text, TIMED).graph()), text);
    }
  }

  @Test
  void overlappingContactsCountOnce() throws IOException {
    assertEquals(
        List.of("ab 0.0-2.0", "ab 2.0-3.0"),
        contacts(read("source,target,start,end\na,b,0,120\nb,a,60,180\n", TIMED).graph()));
  }

  @Test
  void unclearTimesAreRefusedWithTheirLine() {
    Map.of(
            "03/04/2024,03/05/2024",
            "first or second",
            "60,0",
            "ends before",
            "soon,9",
            "no time",
            ",9",
            "without a value")
        .forEach(
            (times, cause) -> {
              String message =
                  assertThrows(
                          InputException.class,
                          () ->
                              read("source,target,start,end\na,b,0,1\nb,c," + times + "\n", TIMED))
                      .getMessage();
              assertTrue(message.contains(cause) && message.contains("3:"), message);
            });
  }

  @Test
  void aPairMayBeLinkedInSeveralLayers() throws IOException {
    Graph graph =
        read(
                "source,target,place\na,b,home\na,b,work\nb,c,work\n",
                ReadOptions.AUTO.with(Option.LAYER, "place"))
            .graph();
    assertEquals(List.of("home", "work"), graph.contacts().orElseThrow().kind().layers());
    assertEquals(3, graph.contacts().orElseThrow().count());
    assertEquals(2, graph.edges());
  }

  @Test
  void timesThatAreNotKeptAreReported() throws IOException {
    assertEquals(
        List.of("order of contacts dropped"),
        read("source,target,time\na,b,1\nb,c,2\n", ReadOptions.AUTO).caveats().stream()
            .map(Caveat::brief)
            .toList());
  }

  @Test
  void aGivenPeriodAddsAGapAndMustHoldTheRecord() throws IOException {
    String text = "source,target,start,end\na,b,0,120\nb,c,60,180\n";
    assertEquals(
        10,
        read(text, TIMED.with(Option.PERIOD, 600.0))
            .graph()
            .contacts()
            .orElseThrow()
            .kind()
            .period());
    assertTrue(
        assertThrows(InputException.class, () -> read(text, TIMED.with(Option.PERIOD, 100.0)))
            .getMessage()
            .contains("network.period"));
  }
}
