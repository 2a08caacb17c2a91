package endemic.runtime;

import endemic.runtime.cluster.Link;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The letters that tell a new machine the experiment, read from the disk as its link has room. */
final class Briefing {
  private static final int PIECE_BYTES = 1 << 19;

  private final Hub.Venture venture;
  private long position;
  private boolean over;

  Briefing(Hub.Venture venture) {
    this.venture = venture;
  }

  void continueOn(Link link) throws IOException {
    while (!over && link.hasRoom()) {
      Optional<Path> file = venture.networkFile();
      over = file.isEmpty() || position == Files.size(file.get());
      link.send(
          Letters.write(
              over
                  ? new Letter.Terms(venture.experiment().settings().render())
                  : nextPiece(file.get())));
    }
  }

  private Letter nextPiece(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(position);
      byte[] bytes = in.readNBytes(PIECE_BYTES);
      position += bytes.length;
      return new Letter.Piece(String.valueOf(file.getFileName()), bytes);
    }
  }
}
