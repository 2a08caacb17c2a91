package endemic.store;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import endemic.network.NetworkId;
import endemic.results.Results;
import endemic.results.Table;
import endemic.study.NetworkProfile;
import endemic.support.AtomicFile;
import endemic.support.RunException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * {@link StoredResults} as a zip archive: all but the tables as JSON, each table as CSV, and the
 * names of the files that were written beside it. The names of the records' components are part of
 * this format.
 */
final class ResultsFile {
  static final String NAME = "results.zip";

  private static final String CONTENT = "results.json";
  private static final String FILES = "files.txt";

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .addModule(
              new SimpleModule()
                  .addSerializer(
                      NetworkProfile.class, new StdDelegatingSerializer(new ProfileToData()))
                  .addDeserializer(
                      NetworkProfile.class, new StdDelegatingDeserializer<>(new DataToProfile())))
          .build();

  private record Profile(NetworkId id, double[] record) {}

  private static final class ProfileToData extends StdConverter<NetworkProfile, Profile> {
    @Override
    public Profile convert(NetworkProfile network) {
      return new Profile(network.id(), network.toRecord());
    }
  }

  private static final class DataToProfile extends StdConverter<Profile, NetworkProfile> {
    @Override
    public NetworkProfile convert(Profile data) {
      return NetworkProfile.fromRecord(data.id, data.record);
    }
  }

  /** The tables in it have no rows. */
  private record Content(int format, StoredResults stored) {}

  private ResultsFile() {}

  static void write(Path file, StoredResults stored, Collection<String> files) throws IOException {
    Results results = stored.results();
    List<Table> headers =
        results.tables().stream()
            .map(table -> new Table(table.name(), table.columns(), List.of()))
            .toList();
    AtomicFile.write(
        file,
        out -> {
          ZipOutputStream zip = new ZipOutputStream(out);
          zip.setLevel(Deflater.BEST_SPEED);
          zip.putNextEntry(new ZipEntry(FILES));
          zip.write(String.join("\n", files).getBytes(StandardCharsets.UTF_8));
          zip.putNextEntry(new ZipEntry(CONTENT));
          JSON.writeValue(zip, new Content(CheckpointFormat.VERSION, with(stored, headers)));
          for (Table table : results.tables()) {
            zip.putNextEntry(new ZipEntry(table.name() + ".csv"));
            CsvFile.write(table, UnaryOperator.identity(), zip);
          }
          zip.finish();
        });
  }

  /** The rows of its tables are read when they are asked for. */
  static StoredResults read(Path file) throws IOException {
    JsonNode content = JSON.readTree(entry(file, CONTENT));
    CheckpointFormat.requireKnown(file, content.path("format").asInt());
    StoredResults stored = JSON.treeToValue(content, Content.class).stored;
    return with(
        stored,
        stored.results().tables().stream()
            .map(table -> CsvFile.table(table.name(), table.columns(), () -> rows(file, table)))
            .toList());
  }

  static List<String> files(Path file) throws IOException {
    return new String(entry(file, FILES), StandardCharsets.UTF_8).lines().toList();
  }

  private static StoredResults with(StoredResults stored, List<Table> tables) {
    return new StoredResults(stored.origin(), stored.points(), stored.results().withTables(tables));
  }

  private static byte[] rows(Path file, Table table) {
    try {
      return entry(file, table.name() + ".csv");
    } catch (IOException e) {
      throw new RunException("cannot read " + file + ": " + AtomicFile.reason(e), e);
    }
  }

  private static byte[] entry(Path file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) {
        throw new IOException("it lacks " + name);
      }
      return zip.getInputStream(entry).readAllBytes();
    }
  }
}
