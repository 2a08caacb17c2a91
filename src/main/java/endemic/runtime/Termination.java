package endemic.runtime;

import endemic.study.Ledger;
import endemic.study.Task;
import java.util.Map;
import java.util.Optional;

/**
 * How the actors ended.
 *
 * @param finished whether all work is done
 * @param failure what ended the run, with a message for the user
 * @param unsaved the progress that the last checkpoint should have held, if it could not be written
 */
public record Termination(
    boolean finished,
    Optional<RuntimeException> failure,
    Optional<Map<Task, Ledger.Entry>> unsaved) {}
