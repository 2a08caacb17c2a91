package endemic.run;

import endemic.results.Results;
import endemic.runtime.Engine;
import endemic.runtime.RunSnapshot;
import endemic.runtime.schedule.Effort;
import endemic.store.ResultDirectory;
import endemic.study.NetworkProfile;
import endemic.study.Workload;
import endemic.support.Formats;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows a running engine: works out its status, logs it at a steady pace and keeps the file. */
final class ProgressMonitor {
  private static final Logger LOG = LoggerFactory.getLogger(ProgressMonitor.class);

  /** Progress lines have a logger of their own, so that a terminal can show a bar instead. */
  private static final Logger PROGRESS = LoggerFactory.getLogger(Run.PROGRESS_LOGGER);

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final long FILE_PERIOD = 2 * SECOND;
  private static final int MOST_WARNINGS = 20;

  /** A longer time left than these three centuries counts as unknown. */
  private static final double MOST_SECONDS = 1e10;

  /** Estimates are worked out afresh at most once in so many times as long as that takes. */
  private static final int ESTIMATE_THRIFT = 100;

  /** The machines are listed ever more rarely, and in the end once in so many progress lines. */
  private static final int MACHINE_LINE_THRIFT = 20;

  /**
   * The work and the progress before this resume, and the warnings that are known before any work.
   */
  record Baseline(long work, double progress, List<String> warnings) {}

  private final Workload workload;
  private final ResultDirectory directory;
  private final long logPeriod;
  private final Baseline baseline;
  private final long began = System.nanoTime();
  private final int ownWorkers;
  private final boolean clustered;
  private final WorkRate workRate = new WorkRate();
  private final Map<String, WorkRate> workRates = new HashMap<>();
  private long nextMachineLines = 10 * SECOND;
  private long nextLine;
  private long nextFile;
  private long nextEstimate;
  private long revision;
  private boolean described;
  private Status.Findings findings = Status.Findings.NONE;

  ProgressMonitor(
      Workload workload,
      ResultDirectory directory,
      Duration logPeriod,
      Baseline baseline,
      int ownWorkers,
      boolean clustered) {
    this.ownWorkers = ownWorkers;
    this.clustered = clustered;
    this.workload = workload;
    this.directory = directory;
    this.logPeriod = logPeriod.toNanos();
    this.baseline = baseline;
    nextLine = Math.min(this.logPeriod, 2 * SECOND);
  }

  private long now() {
    return System.nanoTime() - began;
  }

  /** The status before any work. */
  Status initial() {
    return status(RunSnapshot.initial());
  }

  /** The status now, with the estimates that were last worked out. */
  Status latest(Engine engine) {
    return status(engine.snapshot());
  }

  /** Looks at the engine, and writes the line and the file if they are due. */
  Status follow(Engine engine) {
    describeFirstNetwork(engine);
    // A resumed run has the estimates of its checkpoint, until it has done new work.
    boolean isNew = baseline.work() == 0 || engine.snapshot().effort().work() > 0;
    if (isNew && engine.revision() != revision && now() >= nextEstimate) {
      long from = now();
      revision = engine.revision();
      show(UnfinishedNotes.marked(workload.combined(engine.results()), false));
      nextEstimate = now() + Math.min(logPeriod, ESTIMATE_THRIFT * (now() - from));
    }
    Status status = status(engine.snapshot());
    if (now() >= nextLine) {
      PROGRESS.info(StatusText.line(status));
      nextLine =
          now()
              + Math.min(
                  logPeriod,
                  Math.max(2 * SECOND, Math.min(now() / 2, Math.max(5 * SECOND, now() / 12))));
    }
    if (now() >= nextMachineLines) {
      StatusText.machines(status).forEach(LOG::info);
      nextMachineLines = now() + Math.min(now(), MACHINE_LINE_THRIFT * logPeriod);
    }
    if (now() >= nextFile) {
      status.keep(directory);
      nextFile = now() + FILE_PERIOD;
    }
    return status;
  }

  /** Logs the warnings and the speed at the end, and keeps the last status. */
  Status conclude(Engine engine, Results results, String state) {
    describeFirstNetwork(engine);
    show(results);
    if (state.equals("finished")) {
      findings.warnings().forEach(LOG::warn);
    }
    Effort effort = engine.snapshot().effort();
    if (effort.work() > 0) {
      String unit = workload.workUnit();
      LOG.info(
          "{} {} in {}: {} {}/s per worker, workers busy {}% of the time",
          Formats.metric((double) effort.work()),
          unit,
          Formats.duration(Duration.ofNanos(now())),
          Formats.metric(effort.pace()),
          unit,
          Math.round(100 * effort.load()));
    }
    Status status = status(engine.snapshot()).ended(state);
    StatusText.machines(status).forEach(LOG::info);
    status.keep(directory);
    return status;
  }

  private void describeFirstNetwork(Engine engine) {
    if (!described) {
      for (NetworkProfile network : engine.profiles().stream().limit(1).toList()) {
        described = true;
        LOG.info(
            "{}: {}, {}, mean degree {}, largest degree {}",
            workload.networks().size() > 1 ? "first network" : "built",
            Formats.count(network.nodes(), "node"),
            Formats.count(network.edges(), "edge"),
            Formats.significant(network.degrees().mean(), 4),
            Formats.count(network.degrees().max()));
      }
    }
  }

  /** Takes these estimates for the status. */
  void show(Results results) {
    List<String> all = results.warnings();
    List<String> shown =
        all.size() <= MOST_WARNINGS
            ? all
            : Stream.concat(
                    all.stream().limit(MOST_WARNINGS),
                    Stream.of(
                        (all.size() - MOST_WARNINGS) + " more warnings; see the tables' notes."))
                .toList();
    findings = Status.Findings.of(results).withWarnings(shown);
  }

  private Status status(RunSnapshot snapshot) {
    long work = baseline.work() + snapshot.effort().work();
    // Until there is new work, the actors are still opening the networks of the checkpoint.
    double progress =
        Math.max(snapshot.progress(), work == baseline.work() ? baseline.progress() : 0);
    double speed = workRate.read(work);
    double secondsLeft = (double) work * (1 - progress) / progress / speed;
    return new Status(
        Status.RUNNING,
        workload.settings().choice("study", Studies.names()),
        List.copyOf(workload.sweptValues(workload.networks().get(0).id()).keySet()),
        new Status.Work(
            progress,
            snapshot.stage(),
            work,
            workload.workUnit(),
            speed,
            secondsLeft < MOST_SECONDS ? secondsLeft : null),
        snapshot.saved().toString(),
        Math.max(ownWorkers, snapshot.effort().workers()), // the first snapshot comes late
        findings.withWarnings(
            Stream.concat(baseline.warnings().stream(), findings.warnings().stream()).toList()),
        clustered
            ? snapshot.machines().entrySet().stream()
                .map(entry -> host(entry.getKey(), entry.getValue()))
                .toList()
            : List.of());
  }

  private Status.Host host(String name, Effort effort) {
    double speed = workRates.computeIfAbsent(name, unused -> new WorkRate()).read(effort.work());
    return new Status.Host(
        name, effort.workers(), effort.work(), effort.workers() == 0 ? 0 : speed, effort.pace());
  }
}
