package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.TimerScheduler;
import endemic.study.Ledger;
import endemic.support.AtomicFile;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The supervisor's side of checkpointing. A checkpoint gathers the progress of the running tasks,
 * waits briefly for them, and hands the ledger to the persistence actor, one write at a time.
 */
final class Checkpointing {
  private static final Logger LOG = LoggerFactory.getLogger(Checkpointing.class);

  /** Early checkpoints come sooner, each after as long again as the run has lasted. */
  private static final Duration FIRST_INTERVAL = Duration.ofSeconds(10);

  /** A worker that takes longer is in a step that cannot be saved, such as building a network. */
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  /** The progress of other machines also has to cross the network. */
  private static final Duration REMOTE_PATIENCE = Duration.ofSeconds(15);

  private final ActorRef<Supervisor.Command> self;
  private final TimerScheduler<Supervisor.Command> timers;
  private final ActorRef<Persistence.Command> persistence;
  private final Ledger ledger;
  private final Duration interval;
  private final Instant began = Instant.now();
  private Instant saved = began;
  private Instant asked = began;
  private @Nullable Set<Long> gathering;
  private boolean writing;
  private boolean again;
  private boolean failing;

  Checkpointing(
      ActorRef<Supervisor.Command> self,
      TimerScheduler<Supervisor.Command> timers,
      ActorRef<Persistence.Command> persistence,
      Ledger ledger,
      Duration interval) {
    this.self = self;
    this.timers = timers;
    this.persistence = persistence;
    this.ledger = ledger;
    this.interval = interval;
    scheduleNext();
  }

  Instant saved() {
    return saved;
  }

  /** Begins a checkpoint; with {@code halt} the workers put their tasks down for it. */
  void gather(WorkerPool pool, boolean halt) {
    timers.cancel(Supervisor.Timer.CHECKPOINT_DUE);
    timers.startSingleTimer(
        Supervisor.Timer.GATHERED, pool.hasRemote() ? REMOTE_PATIENCE : PATIENCE);
    asked = Instant.now();
    gathering = pool.askToSave(halt);
    heardFrom(-1);
  }

  void heardFrom(long assignment) {
    if (gathering != null) {
      gathering.remove(assignment);
      if (gathering.isEmpty()) {
        write();
      }
    }
  }

  /** Writes what has been gathered, once the disk is free. */
  void write() {
    timers.cancel(Supervisor.Timer.GATHERED);
    gathering = null;
    again = writing;
    if (!writing) {
      writing = true;
      persistence.tell(new Persistence.Write(ledger.snapshot(), self));
    }
  }

  /** Takes the persistence actor's answer, and tells whether no checkpoint is now under way. */
  boolean written(Optional<IOException> failure) {
    writing = false;
    if (failure.isPresent() && !failing) {
      LOG.warn(
          "cannot write a checkpoint: {}. Earlier checkpoints are intact, and saving goes on once the disk has room and is writable",
          AtomicFile.reason(failure.get()));
    } else if (failure.isEmpty() && failing) {
      LOG.info("checkpoints are being written again");
    }
    failing = failure.isPresent();
    saved = failing ? saved : asked;
    if (again) {
      write();
    }
    return !writing && gathering == null;
  }

  void scheduleNext() {
    Duration lasted = failing ? Duration.ZERO : Duration.between(began, Instant.now());
    Duration period =
        Collections.min(List.of(interval, Collections.max(List.of(FIRST_INTERVAL, lasted))));
    Duration left = period.minus(Duration.between(asked, Instant.now()));
    timers.startSingleTimer(
        Supervisor.Timer.CHECKPOINT_DUE, left.isNegative() ? Duration.ZERO : left);
  }
}
