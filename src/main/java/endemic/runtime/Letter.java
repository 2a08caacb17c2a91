package endemic.runtime;

import java.util.List;

/**
 * What a coordinator and a worker's machine say to each other over their link. Both begin with
 * {@link Hello}. The coordinator goes on with the network file, if there is one, and the {@link
 * Terms}; the machine answers {@link Ready}; commands and reports follow until a {@link Farewell}.
 */
sealed interface Letter {
  /** The one letter that every version can read. */
  record Hello(String version, String name) implements Letter {}

  /** The next bytes of the network file. */
  record Piece(String fileName, byte[] bytes) implements Letter {}

  /** The experiment's settings as text. */
  record Terms(String settings) implements Letter {}

  record Ready(Resources resources) implements Letter {}

  /** A start leaves out the survey if the machine has had it since it last forgot the network. */
  record ToWorker(int worker, Worker.Command command) implements Letter {}

  record Reports(List<Supervisor.FromWorker> reports) implements Letter {}

  record Farewell(String reason) implements Letter {}
}
