package endemic.cli;

import endemic.runtime.cluster.CertificateAuthority;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code endemic credentials}. */
@Command(
    name = "credentials",
    description = "Writes the secret file by which a run and its workers know each other.",
    footer = "  endemic credentials cluster.pem")
final class CredentialsCommand implements Callable<Integer> {
  private static final Logger LOG = LoggerFactory.getLogger(CredentialsCommand.class);

  @Parameters(paramLabel = "FILE", description = "A new file, which only you will be able to read.")
  private Path file;

  @Override
  public Integer call() throws InterruptedException {
    CertificateAuthority.issue(file);
    LOG.info("wrote {}; copy it to each machine (scp -p), and name it with --credentials", file);
    return ExitStatus.FINISHED;
  }
}
