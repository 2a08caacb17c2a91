package endemic.run;

import endemic.run.ResumeCheck.Start;
import endemic.run.sweep.PointNames;
import endemic.runtime.resources.Resources;
import endemic.store.Checkpoint;
import endemic.store.Inputs;
import endemic.store.ResultDirectory;
import endemic.store.StoredResults;
import endemic.store.migration.Migration;
import endemic.study.Ledger;
import endemic.study.Task;
import endemic.study.Workload;
import endemic.support.Formats;
import endemic.support.InputException;
import endemic.support.Version;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What a process starts from. It holds no checkpoint, so that a task's old state is freed as soon
 * as the ledger has a newer one.
 *
 * @param moved the earlier paths of input files that are now read from elsewhere
 * @param progress the share of the work that was done at the last stop, if that is known
 * @param warnings about the settings
 * @param finished the results, if they are those that are asked for
 */
record RunStart(
    Ledger ledger,
    Inputs inputs,
    Set<String> moved,
    boolean resumed,
    double progress,
    List<String> warnings,
    Optional<StoredResults> finished) {

  /** Reads what the directory holds, holds the settings to it, and stores the inputs. */
  static RunStart load(
      Workload workload, ResultDirectory directory, InputCopies copies, Resources resources)
      throws IOException {
    List<String> warnings = SettingsWarnings.ofRun(workload.settings());
    Optional<Checkpoint> checkpoint =
        latest(workload, directory, resources).filter(found -> !found.tasks().isEmpty());
    Optional<StoredResults> results = Migration.results(directory);
    Start now = new Start(workload.settings(), copies.digests(workload.settings().filesRead()));
    Optional<Start> ofResults = results.map(stored -> Start.of(stored.origin().inputs()));
    Optional<Start> before = checkpoint.map(found -> Start.of(found.inputs())).or(() -> ofResults);
    List<String> former =
        results.filter(stored -> stored.origin().keepsReport()).isPresent()
            ? Migration.nowAuto(ofResults.orElseThrow().settings(), workload)
            : List.of();
    boolean same = before.filter(earlier -> earlier.asksTheSame(now, former)).isPresent();
    boolean hasFinished = results.filter(StoredResults::isFinished).isPresent();
    boolean isDone = hasFinished && same && ofResults.orElseThrow().asksTheSame(now, former);
    checkpoint
        .filter(unused -> !isDone)
        .map(found -> Start.of(Migration.asMeant(found.inputs(), workload)))
        .or(() -> before)
        .ifPresent(earlier -> ResumeCheck.require(earlier, now, workload, directory));
    if (hasFinished && checkpoint.isEmpty() && !same) {
      throw new InputException(
          directory.root()
              + " has finished and its checkpoints are gone, so it cannot be asked for more; choose another --out");
    }
    directory.exclusively(() -> Migration.adoptOutputs(directory));
    Inputs given = new Inputs(now.settings().render(), now.files().byPath());
    if (isDone) {
      return new RunStart(new Ledger(), given, Set.of(), true, 1, warnings, results);
    }
    copies.keep(now.files());
    if (checkpoint.isEmpty()) {
      copies.discardGraphs(workload);
      copies.keepGraphs(workload);
      return new RunStart(new Ledger(), given, Set.of(), false, 0, warnings, Optional.empty());
    }
    FileDigests filesBefore = before.orElseThrow().files();
    Map<String, String> moved = filesBefore.movedTo(now.files());
    Map<Task, Ledger.Entry> tasks =
        new PointNames(before.get().settings(), now.settings(), moved)
            .renamed(checkpoint.get().tasks());
    if (!same) {
      tasks.replaceAll((task, entry) -> entry.withdrawn()); // that round served other settings
    }
    Checkpoint renamed =
        new Checkpoint(checkpoint.get().version(), checkpoint.get().inputs(), tasks);
    Ledger ledger = new Ledger(Migration.toGoOn(renamed, workload, copies::copyOf).tasks());
    copies.keepGraphs(workload);
    return new RunStart(
        ledger,
        new Inputs(given.settings(), filesBefore.updatedBy(now.files()).byPath()),
        moved.keySet(),
        true,
        same ? Status.lastProgress(directory) : 0,
        warnings,
        Optional.empty());
  }

  private static Optional<Checkpoint> latest(
      Workload workload, ResultDirectory directory, Resources resources) throws IOException {
    try {
      return Migration.checkpoint(directory);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "the checkpoint of %s needs at least %s of memory to go on, and %s is available; use a larger machine (ENDEMIC_HEAP sets the heap)"
              .formatted(
                  directory.root(),
                  Formats.bytes(resources.needed(workload) + directory.checkpoints().latestBytes()),
                  Formats.bytes(Runtime.getRuntime().maxMemory())),
          e);
    }
  }

  /** Says what is about to run. */
  void log(Workload workload, ResultDirectory directory, Resources resources) {
    Logger log = LoggerFactory.getLogger(Run.class);
    Set<String> swept = workload.sweptValues(workload.networks().get(0).id()).keySet();
    log.info(
        "endemic {}: {}, {}, in {}",
        Version.current(),
        workload.settings().choice("study", Studies.names()),
        swept.contains("seed") ? "several seeds" : "seed " + workload.experiments().get(0).seed(),
        directory.root());
    if (!swept.isEmpty()) {
      log.info(
          "sweep: {} over {}",
          Formats.count(workload.experiments().size(), "point"),
          String.join(", ", swept));
    }
    log.info("network: {}", ResultWriter.describe(workload.experiments()));
    log.info(
        "{} with {}; memory: about {} needed, {} available",
        Formats.count(resources.workers(), "worker"),
        resources.privateGraphs() ? "private graphs" : "a shared graph",
        Formats.bytes(resources.neededInAll(workload)),
        Formats.bytes(Runtime.getRuntime().maxMemory()));
    warnings.forEach(log::warn);
    if (resumed) {
      log.info(
          "resuming from a checkpoint with {} {} done",
          Formats.metric((double) ledger.work()),
          workload.workUnit());
    }
  }
}
