package endemic.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import endemic.estimate.Estimate;
import endemic.results.Conclusion;
import endemic.results.Results;
import endemic.results.Threshold;
import endemic.store.ResultDirectory;
import endemic.support.AtomicFile;
import endemic.support.InputException;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Where a run stands: the content of {@code status.json} and of {@code status --json}, where the
 * keys of the work and of the findings stand beside the others.
 *
 * @param state running, finished, stopped, failed, or dead if its process was killed
 * @param sweep the swept keys
 * @param checkpointTime when the last checkpoint was written, in ISO 8601
 * @param machines those that have taken part since the last start; empty without {@code --listen}
 */
public record Status(
    String state,
    String study,
    List<String> sweep,
    // Without a name of its own, Jackson would read it from the number under the key "work".
    @JsonUnwrapped @JsonProperty("all_work") Work work,
    String checkpointTime,
    int workers,
    @JsonUnwrapped Findings findings,
    List<Host> machines) {

  public static final String RUNNING = "running";

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  public Status {
    sweep = Objects.requireNonNullElse(sweep, List.of());
    machines = Objects.requireNonNullElse(machines, List.of());
  }

  /**
   * How far the work has come.
   *
   * @param progress the estimated share of the work that is done
   * @param done since the run first began, in {@code unit}
   */
  public record Work(
      double progress,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable String stage,
      @JsonProperty("work") long done,
      @JsonProperty("work_unit") String unit,
      @JsonProperty("work_per_second") double perSecond,
      @Nullable Double secondsLeft) {
    /** Of work that is not going on. */
    static Work atRest(double progress, long done, String unit) {
      return new Work(progress, "", done, unit, 0, null);
    }
  }

  /**
   * What the work shows so far.
   *
   * @param conclusions what was measured beside thresholds; the quantity is its label
   */
  public record Findings(List<Row> thresholds, List<Row> conclusions, List<String> warnings) {
    static final Findings NONE = new Findings(List.of(), List.of(), List.of());

    public Findings {
      conclusions = Objects.requireNonNullElse(conclusions, List.of());
    }

    static Findings of(Results results) {
      return new Findings(
          results.summary().stream().map(Row::of).toList(),
          results.conclusions().stream().map(Conclusion::asRow).map(Row::of).toList(),
          results.warnings());
    }

    Findings withWarnings(List<String> others) {
      return new Findings(thresholds, conclusions, others);
    }
  }

  /**
   * One machine of a cluster.
   *
   * @param workers 0 once it has gone
   * @param workPerSecond of the whole machine, lately
   * @param workPerWorkerSecond of one of its workers while that works
   */
  public record Host(
      String name, int workers, long work, double workPerSecond, double workPerWorkerSecond) {
    Host gone() {
      return new Host(name, 0, work, 0, workPerWorkerSecond);
    }
  }

  /**
   * A row of {@code thresholds.csv}, or a conclusion; what is not known is null.
   *
   * @param sweep each swept key with its value
   */
  public record Row(
      long nodes,
      String realization,
      String quantity,
      boolean measured,
      @Nullable Double value,
      @Nullable Double valueError,
      String note,
      Map<String, String> sweep) {

    public Row {
      sweep = Objects.requireNonNullElse(sweep, Map.of());
    }

    static Row of(Threshold row) {
      return new Row(
          row.nodes(),
          Threshold.realizationCell(row.realization()),
          row.quantity(),
          row.measured(),
          known(row.value().value()),
          known(row.value().error()),
          row.note(),
          row.swept());
    }

    public Estimate estimate() {
      return new Estimate(
          Objects.requireNonNullElse(value, Double.NaN),
          Objects.requireNonNullElse(valueError, Double.NaN));
    }
  }

  private static @Nullable Double known(double number) {
    return Double.isFinite(number) ? number : null;
  }

  /** Reads the last status of a directory, and tells a live run from a dead one. */
  public static Status of(ResultDirectory directory) {
    try {
      boolean live = directory.isLocked();
      Status status = JSON.readValue(directory.statusFile().toFile(), Status.class);
      return !live && status.state.equals(RUNNING) ? status.ended("dead") : status;
    } catch (IOException e) {
      throw new InputException(
          directory.statusFile()
              + " cannot be read; `endemic resume "
              + directory.root()
              + "` writes it again",
          e);
    }
  }

  /** The progress that a directory last showed, or 0 if it shows none. */
  static double lastProgress(ResultDirectory directory) {
    try {
      return JSON.readValue(directory.statusFile().toFile(), Status.class).work.progress;
    } catch (IOException e) {
      return 0;
    }
  }

  /** That of results by themselves, such as a comparison. */
  static Status ofResults(String study, List<String> keys, Results results, boolean finished) {
    return new Status(
        finished ? "finished" : "stopped",
        study,
        keys,
        Work.atRest(finished ? 1 : 0, 0, ""),
        Instant.now().toString(),
        0,
        Findings.of(results),
        List.of());
  }

  /** Writes the file, if it can. Of a full disk the checkpoints and tables warn. */
  void keep(ResultDirectory directory) {
    try {
      AtomicFile.write(directory.statusFile(), toJson().toPrettyString() + "\n");
    } catch (IOException e) {
      LoggerFactory.getLogger(Status.class)
          .debug("status.json cannot be written: {}", AtomicFile.reason(e));
    }
  }

  Status ended(String how) {
    return new Status(
        how,
        study,
        sweep,
        Work.atRest(work.progress, work.done, work.unit),
        checkpointTime,
        0,
        findings,
        machines.stream().map(Host::gone).toList());
  }

  public JsonNode toJson() {
    return JSON.valueToTree(this);
  }
}
