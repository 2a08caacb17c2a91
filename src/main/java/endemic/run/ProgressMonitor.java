package endemic.run;

import endemic.results.Results;
import endemic.runtime.PublishedState;
import endemic.runtime.RunSnapshot;
import endemic.runtime.schedule.Effort;
import endemic.store.ResultDirectory;
import endemic.study.NetworkProfile;
import endemic.study.Workload;
import endemic.support.Formats;
import endemic.support.Lists;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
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

  private final Workload workload;
  private final ResultDirectory directory;
  private final long logPeriod;
  private final long workBefore;
  private final double progressBefore;
  private final List<String> settingsWarnings;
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
      RunStart start,
      int ownWorkers,
      boolean clustered) {
    this.workload = workload;
    this.directory = directory;
    this.ownWorkers = ownWorkers;
    this.clustered = clustered;
    workBefore = start.ledger().work();
    progressBefore = start.progress();
    settingsWarnings = start.warnings();
    logPeriod = workload.settings().duration("log.interval").toNanos();
    nextLine = Math.min(logPeriod, 2 * SECOND);
  }

  private long now() {
    return System.nanoTime() - began;
  }

  /** The status before any work. */
  Status initial() {
    return status(RunSnapshot.initial());
  }

  /** Keeps the last status, with the estimates that were last worked out. */
  Status end(PublishedState run, String state) {
    Status status = status(run.snapshot()).ended(state);
    status.keep(directory);
    return status;
  }

  /** Looks at the run, and writes the line and the file if they are due. */
  Status follow(PublishedState run) {
    run.firstNetwork().ifPresent(this::describe);
    // A resumed run has the estimates of its checkpoint, until it has done new work.
    boolean isNew = workBefore == 0 || run.snapshot().effort().work() > 0;
    if (isNew && run.revision() != revision && now() >= nextEstimate) {
      long from = now();
      revision = run.revision();
      show(workload.combined(run.results()).unfinished());
      nextEstimate = now() + Math.min(logPeriod, ESTIMATE_THRIFT * (now() - from));
    }
    Status status = status(run.snapshot());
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
  Status conclude(PublishedState run, Results results, String state) {
    run.firstNetwork().ifPresent(this::describe);
    show(results);
    if (state.equals("finished")) {
      findings.warnings().forEach(LOG::warn);
    }
    Effort effort = run.snapshot().effort();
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
    Status status = end(run, state);
    StatusText.machines(status).forEach(LOG::info);
    return status;
  }

  private void describe(NetworkProfile network) {
    if (!described) {
      described = true;
      LOG.info(
          "{}: {}, {}, mean degree {}, largest degree {}{}",
          workload.networks().size() > 1 ? "first network" : "built",
          Formats.count(network.nodes(), "node"),
          Formats.count(network.edges(), "edge"),
          Formats.significant(network.degrees().mean(), 4),
          Formats.count(network.degrees().max()),
          network.immune() > 0
              ? ", after immunizing " + Formats.count(network.immune(), "node")
              : "");
    }
  }

  /** Takes these estimates for the status. */
  void show(Results results) {
    List<String> shown = results.warnings();
    if (shown.size() > MOST_WARNINGS) {
      String more = (shown.size() - MOST_WARNINGS) + " more warnings; see the tables' notes.";
      shown = Lists.concat(shown.subList(0, MOST_WARNINGS), List.of(more));
    }
    findings = Status.Findings.of(results).withWarnings(shown);
  }

  private Status status(RunSnapshot snapshot) {
    long work = workBefore + snapshot.effort().work();
    // Until there is new work, the actors are still opening the networks of the checkpoint.
    double progress = Math.max(snapshot.progress(), work == workBefore ? progressBefore : 0);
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
        findings.withWarnings(Lists.concat(settingsWarnings, findings.warnings())),
        clustered ? snapshot.machines().entrySet().stream().map(this::host).toList() : List.of());
  }

  private Status.Host host(Map.Entry<String, Effort> machine) {
    String name = machine.getKey();
    Effort effort = machine.getValue();
    double speed = workRates.computeIfAbsent(name, unused -> new WorkRate()).read(effort.work());
    return new Status.Host(
        name, effort.workers(), effort.work(), effort.workers() == 0 ? 0 : speed, effort.pace());
  }
}
