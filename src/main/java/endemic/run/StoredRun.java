package endemic.run;

import endemic.results.Results;
import endemic.settings.Settings;
import endemic.store.Checkpoint;
import endemic.store.ResultDirectory;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.NetworkProfile;
import endemic.support.AtomicFile;
import endemic.support.InputException;
import endemic.support.RunException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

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
      return Settings.loadStored(directory.experimentFile());
    } catch (InputException e) {
      checkpoint(); // a directory from a newer version is better refused as that than for its keys
      throw e;
    }
  }

  /** Writes tables, figures and the report from the last checkpoint, and returns the results. */
  public Results report() {
    boolean hasFinished =
        Files.exists(directory.statusFile()) && status().state().equals("finished");
    Checkpoint checkpoint = checkpoint().orElseThrow(this::lostCheckpoint);
    Settings settings =
        StoredReaderVersion.carriedOver(Settings.parse(checkpoint.settings()), directory);
    Experiment<?> experiment =
        Studies.experiment(NetworkCopy.redirected(settings, directory, file -> true));
    Ledger ledger = new Ledger(checkpoint.tasks());
    List<NetworkProfile> networks =
        experiment.networks().stream().flatMap(plan -> ledger.profile(plan.id()).stream()).toList();
    Experiment.Replay replay = experiment.replay(ledger);
    if (hasFinished && !replay.finished()) {
      throw lostCheckpoint();
    }
    Results results = UnfinishedNotes.marked(replay.results(), replay.finished());
    ResultWriter output =
        new ResultWriter(directory, experiment, networks, results, replay.finished());
    try {
      output.writeTables();
    } catch (IOException e) {
      throw new RunException(
          "cannot write to "
              + directory.root()
              + ": "
              + AtomicFile.reason(e)
              + "; make room or allow writing there",
          e);
    }
    output.writeReport();
    return results;
  }

  private InputException lostCheckpoint() {
    return new InputException(
        "%1$s has lost its last checkpoint, so its tables are left as they are; `endemic resume %1$s` does the missing work again"
            .formatted(directory.root()));
  }

  private Optional<Checkpoint> checkpoint() {
    try {
      return directory.checkpoints().latest();
    } catch (IOException e) {
      throw new RunException(
          "cannot read the checkpoints of " + directory.root() + ": " + AtomicFile.reason(e), e);
    }
  }
}
