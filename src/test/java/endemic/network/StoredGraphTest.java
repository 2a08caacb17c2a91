package endemic.network;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.graph.Contacts;
import endemic.graph.Graph;
import endemic.input.NetworkFile;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredGraphTest {
  @TempDir Path folder;

  @Test
  void contactsComeBackWithTheirTimesLayersAndWeights() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "source,target,start,end,place,weight\na,b,0,5,home,2\nb,c,3,9,work,0.5\n");
    NetworkFile.Reading reading =
        NetworkFile.reading(
            file, ReadOptions.AUTO.with(Option.TIME, "start").with(Option.LAYER, "place"));
    StoredGraph.write(folder.resolve("graph.bin"), reading);
    Graph stored = StoredGraph.read(folder.resolve("graph.bin")).graph();
    assertThat(stored.contacts().orElseThrow().kind())
        .isEqualTo(new Contacts.Kind(false, true, List.of("home", "work"), 9, true));
    assertThat(stored.fingerprint()).isEqualTo(reading.graph().fingerprint());
  }
}
