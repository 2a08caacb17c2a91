package endemic.run;

import endemic.results.Results;
import endemic.settings.InputFiles;
import endemic.settings.Settings;
import endemic.store.Checkpoint;
import endemic.store.Inputs;
import endemic.store.ResultDirectory;
import endemic.store.StoredResults;
import endemic.store.migration.Migration;
import endemic.study.Ledger;
import endemic.study.Workload;
import endemic.support.AtomicFile;
import endemic.support.InputException;
import endemic.support.RunException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IOFunction;

/** A run as its directory holds it, read without actors and without disturbing it if it is live. */
public final class StoredRun {
  private final ResultDirectory directory;

  public StoredRun(Path root) {
    directory = ResultDirectory.existing(root);
  }

  public Status status() {
    return Status.of(directory);
  }

  /** The settings that the run was last started with. */
  public Settings settings() {
    try {
      return Migration.settings(directory);
    } catch (InputException e) {
      // A directory from a newer version is better refused as that than for its keys.
      read(Migration::checkpoint);
      throw e;
    }
  }

  /**
   * What the run has found: its stored results once it has finished, and until then what its last
   * checkpoint shows.
   */
  public StoredResults results() {
    Optional<StoredResults> stored = read(Migration::results);
    if (stored.filter(found -> isFinal(found, settings())).isPresent()) {
      return stored.get();
    }
    Optional<Checkpoint> checkpoint = read(Migration::checkpoint);
    if (checkpoint.isEmpty()) {
      return stored.orElseThrow(
          () ->
              new InputException(
                  "%1$s has neither results nor a checkpoint; `endemic resume %1$s` does the work again"
                      .formatted(directory.root())));
    }
    Inputs inputs = checkpoint.get().inputs();
    return stored
        .filter(found -> isFinal(found, Settings.parse(inputs.settings())))
        .orElseGet(
            () ->
                ResultWriter.found(workload(inputs), inputs, new Ledger(checkpoint.get().tasks())));
  }

  private static boolean isFinal(StoredResults found, Settings asked) {
    ResumeCheck.Start start = ResumeCheck.Start.of(found.origin().inputs());
    return found.isFinished()
        && start.asksTheSame(
            new ResumeCheck.Start(InputFiles.anchored(asked), start.files()), List.of());
  }

  /** With settings that read the directory's own copies of the input. */
  Workload workload(Inputs inputs) {
    return Studies.workload(
        new InputCopies(Settings.parse(inputs.settings()), directory).preferringCopies());
  }

  /** Writes the tables, figures and report of {@link #results}, and returns those. */
  public Results report() {
    try {
      // One lock over reading and writing keeps this from replacing the last results of a live run.
      List<Results> written = new ArrayList<>();
      directory.exclusively(
          () -> {
            directory.outputs().finishExchange();
            Migration.adoptOutputs(directory);
            written.add(writeTo(directory));
          });
      return written.get(0);
    } catch (IOException e) {
      throw ResultWriter.failure(directory.root(), e);
    }
  }

  /** The same into a new or empty directory, which leaves the run's own as it is. */
  public void reportTo(Path out) {
    String[] names = out.toFile().list();
    if (Files.exists(out) && (names == null || names.length > 0)) {
      throw new InputException(out + " exists already; choose a new or empty directory with --out");
    }
    try {
      writeTo(new ResultDirectory(out));
    } catch (IOException e) {
      throw ResultWriter.failure(out, e);
    }
  }

  private Results writeTo(ResultDirectory target) throws IOException {
    StoredResults found = results();
    target.outputs().replace(found, new ResultWriter(target, found).report(directory, List.of()));
    return found.results();
  }

  /**
   * The end of a run that is asked for the results that it has. Missing files are written again.
   */
  Run.Ending ending(StoredResults found) throws IOException {
    if (!directory.outputs().files().stream()
        .map(directory.root()::resolve)
        .allMatch(Files::exists)) {
      report();
    }
    Status last = Files.exists(directory.statusFile()) ? status() : null;
    Status status =
        last != null && last.state().equals("finished")
            ? last
            : Status.ofResults(
                Settings.parse(found.origin().inputs().settings()).choice("study", Studies.names()),
                List.copyOf(found.points().get(0).values().keySet()),
                found.results(),
                true);
    status.keep(directory);
    return new Run.Ending(true, found.results(), status);
  }

  private <T> T read(IOFunction<ResultDirectory, T> part) {
    try {
      return part.apply(directory);
    } catch (IOException e) {
      throw new RunException("cannot read " + directory.root() + ": " + AtomicFile.reason(e), e);
    }
  }
}
