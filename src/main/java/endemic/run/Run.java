package endemic.run;

import endemic.results.Results;
import endemic.runtime.Engine;
import endemic.runtime.PublishedState;
import endemic.runtime.RuntimeSettings;
import endemic.runtime.Termination;
import endemic.runtime.remote.CoordinatorPort;
import endemic.runtime.remote.ListenSettings;
import endemic.runtime.resources.Resources;
import endemic.settings.Settings;
import endemic.store.Checkpoint;
import endemic.store.DirectoryLock;
import endemic.store.ResultDirectory;
import endemic.store.StoredResults;
import endemic.study.Ledger;
import endemic.study.Workload;
import endemic.support.AtomicFile;
import endemic.support.Formats;
import endemic.support.RunException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An experiment at work in its result directory, where it starts afresh or resumes. */
public final class Run {
  /** The logger of the progress lines. */
  public static final String PROGRESS_LOGGER = "endemic.progress";

  private static final Logger LOG = LoggerFactory.getLogger(Run.class);
  private static final Duration POLL = Duration.ofMillis(250);
  private static final Duration RETRY = Duration.ofSeconds(2);

  /** Hears of a run's course, on the thread that executes it. */
  public interface Listener {
    /** The directory is locked, and nothing has been logged about the run yet. */
    default void opened(ResultDirectory directory) {}

    /** Comes a few times a second. */
    default void progressed(Status status) {}
  }

  /** How a run ended without failing: finished, or stopped and resumable. */
  public record Ending(boolean finished, Results results, Status status) {}

  private final InputCopies copies;

  private final ResultDirectory directory;
  private final Resources resources;

  private final Duration diskPatience;
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final Optional<ListenSettings> listening;

  private Workload workload;
  private volatile @Nullable Engine engine;
  private volatile @Nullable CoordinatorPort coordinatorPort;

  /** Checks the settings and the memory, and changes no file. */
  public Run(Settings given, Path out, int workers) {
    this(given, out, workers, Optional.empty());
  }

  /** A run that other machines may join. It then needs no workers of its own. */
  public Run(Settings given, Path out, int workers, Optional<ListenSettings> listening) {
    this.listening = listening;
    directory = new ResultDirectory(out);
    copies = new InputCopies(given, directory);
    workload = Studies.workload(copies.preferringOriginals());
    resources = Resources.plan(workload, workers, Runtime.getRuntime().maxMemory());
    RuntimeSettings.of(workload.settings());
    workload.settings().duration("log.interval");
    diskPatience = workload.settings().duration("checkpoint.patience");
  }

  /** Has the run save and end. May be called from any thread, at any time. */
  public void stop() {
    stopping.countDown();
    Engine running = engine;
    if (running != null) {
      running.stop();
    }
  }

  /** Waits until a run that has been stopped has no more work to lose. */
  public void awaitSaved() throws InterruptedException {
    Engine running = engine;
    if (running != null) {
      running.await(Duration.ofDays(1));
      closePort();
    }
  }

  private void closePort() {
    CoordinatorPort open = coordinatorPort;
    if (open != null) {
      open.close();
    }
  }

  /** Runs until the work is done or {@link #stop} is called, and writes the results. */
  public Ending execute(Listener listener) throws InterruptedException {
    try (DirectoryLock lock = directory.claim()) {
      listener.opened(directory);
      return executeLocked(lock, listener);
    } catch (IOException e) {
      throw new RunException(
          "cannot write to %s: %s. Earlier checkpoints are intact; make room or allow writing there, and run again"
              .formatted(directory.root(), AtomicFile.reason(e)),
          e);
    }
  }

  private Ending executeLocked(DirectoryLock lock, Listener listener)
      throws IOException, InterruptedException {
    RunStart start = RunStart.load(workload, directory, copies, resources);
    if (start.finished().isPresent()) {
      return new StoredRun(directory.root()).ending(start.finished().get());
    }
    if (workload.experiments().size() > 1 && !workload.settings().filesRead().isEmpty()) {
      // Each point reads its files when its turn comes, and by then the originals may have changed.
      workload = Studies.workload(copies.preferringCopies());
    }
    Ledger ledger = start.ledger();
    ProgressMonitor monitor =
        new ProgressMonitor(workload, directory, start, resources.workers(), listening.isPresent());
    if (start.resumed()) {
      monitor.show(ResultWriter.found(workload, start.inputs(), ledger).results());
    }
    AtomicFile.write(directory.statusFile(), monitor.initial().toJson().toPrettyString());
    AtomicFile.write(directory.experimentFile(), start.inputs().settings());
    Engine.Archive archive =
        tasks -> {
          lock.beat();
          lock.requireHeld();
          directory.checkpoints().write(new Checkpoint(start.inputs(), tasks));
        };
    if (!start.resumed()) {
      archive.write(Map.of());
    }
    start.log(workload, directory, resources);

    coordinatorPort = listening.map(where -> new CoordinatorPort(where, workload)).orElse(null);
    Engine running = new Engine(workload, ledger, resources, archive);
    Termination termination =
        follow(
            running,
            () -> {
              lock.requireHeld();
              listener.progressed(monitor.follow(running.state()));
            });
    if (termination.unsaved().isPresent()) {
      persevere(termination, () -> archive.write(termination.unsaved().get()));
    }
    copies.discard(start.moved());
    if (termination.failure().isPresent()) {
      monitor.end(running.state(), "failed");
      throw termination.failure().get();
    }
    try {
      return publish(start, running.state(), termination, monitor);
    } catch (IOException e) {
      monitor.end(running.state(), "failed");
      throw e;
    }
  }

  private Ending publish(
      RunStart start, PublishedState ended, Termination termination, ProgressMonitor monitor)
      throws IOException, InterruptedException {
    boolean finished = termination.finished();
    if (!finished) {
      monitor.end(ended, "stopped"); // a signal may leave no time for tables
    }
    // A run that stops early may not have come to networks that were finished before.
    List<Workload.Outcome> outcomes =
        finished
            ? ended.results().stream().map(results -> new Workload.Outcome(results, true)).toList()
            : workload.outcomes(start.ledger());
    StoredResults found = ResultWriter.found(workload, start.inputs(), start.ledger(), outcomes);
    ResultWriter writer = new ResultWriter(directory, found);
    Map<String, byte[]> report = finished ? writer.report(directory, List.of()) : Map.of();
    persevere(termination, () -> writer.write(report));
    return new Ending(
        finished,
        found.results(),
        monitor.conclude(ended, found.results(), finished ? "finished" : "stopped"));
  }

  /** Waits for the actors' end, and takes a look a few times a second. */
  private Termination follow(Engine running, Runnable look) throws InterruptedException {
    if (coordinatorPort != null) {
      coordinatorPort.serve(running, copies.forWorkers(workload));
    }
    engine = running;
    if (stopping.getCount() == 0) {
      running.stop();
    }
    try {
      Optional<Termination> termination = running.await(POLL);
      while (termination.isEmpty()) {
        look.run();
        termination = running.await(POLL);
      }
      return termination.get();
    } catch (InterruptedException | RuntimeException | Error e) {
      stop();
      awaitSaved(); // the directory stays locked for as long as the actors write to it
      throw e;
    } finally {
      closePort();
    }
  }

  /** Finished work is too dear to give up at once: waits for the disk, unless asked to stop. */
  private void persevere(Termination termination, AtomicFile.Writing writing)
      throws IOException, InterruptedException {
    for (Duration waited = Duration.ZERO; ; waited = waited.plus(RETRY)) {
      try {
        writing.write();
        return;
      } catch (IOException e) {
        if (!termination.finished() || waited.compareTo(diskPatience) >= 0) {
          throw e;
        }
        if (waited.isZero()) {
          LOG.warn(
              "the work is done, but {} cannot be written to: {}. Waiting up to {} for room there",
              directory.root(),
              AtomicFile.reason(e),
              Formats.duration(diskPatience));
        }
        if (stopping.await(RETRY.toMillis(), TimeUnit.MILLISECONDS)) {
          throw e;
        }
      }
    }
  }
}
