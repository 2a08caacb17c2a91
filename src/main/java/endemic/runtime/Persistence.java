package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import endemic.study.Ledger;
import endemic.study.Task;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/**
 * The one writer of checkpoints, on a thread of its own. The supervisor sends the next snapshot
 * only after the last one is answered, so a slow disk cannot fill the heap.
 */
final class Persistence {
  sealed interface Command {}

  record Write(Map<Task, Ledger.Entry> tasks, ActorRef<Supervisor.Command> replyTo)
      implements Command {}

  private Persistence() {}

  static Behavior<Command> create(Engine.Archive archive) {
    return Behaviors.receive(Command.class)
        .onMessage(
            Write.class,
            write -> {
              write.replyTo().tell(new Supervisor.Written(attempt(archive, write.tasks())));
              return Behaviors.same();
            })
        .build();
  }

  private static Optional<IOException> attempt(
      Engine.Archive archive, Map<Task, Ledger.Entry> tasks) {
    try {
      archive.write(tasks);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(e);
    } catch (RuntimeException | OutOfMemoryError e) {
      return Optional.of(new IOException(e));
    }
  }
}
