package endemic.bench;

import endemic.cli.Cli;
import endemic.run.Run;
import endemic.run.Status;
import endemic.runtime.cluster.CertificateAuthority;
import endemic.runtime.cluster.Credentials;
import endemic.runtime.cluster.Endpoint;
import endemic.runtime.cluster.Loopback;
import endemic.runtime.remote.ListenSettings;
import endemic.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a task on another machine costs the coordinator. This JVM coordinates without workers of its
 * own, and a second one works, over TLS on loopback.
 *
 * <p>Arguments: an experiment file and {@code KEY=VALUE} overrides. The coordinator's log gives the
 * tasks, messages and bytes; this adds the processor time from the first work to the end.
 */
public final class ClusterBenchmark {
  private ClusterBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("cluster-benchmark");
    Path secret = folder.resolve("cluster.pem");
    CertificateAuthority.issue(secret);
    Endpoint address = Loopback.freePort();
    Settings settings = Settings.load(Path.of(args[0]), List.of(args).subList(1, args.length));
    ListenSettings listening = new ListenSettings(address, Optional.of(Credentials.read(secret)));
    Process worker =
        Cli.start(
            List.of(),
            folder.resolve("worker.log"),
            "worker",
            "--join",
            address,
            "--credentials",
            secret,
            "--workers",
            4);
    try {
      Stopwatch watch = new Stopwatch();
      new Run(settings, folder.resolve("out"), 0, Optional.of(listening)).execute(watch);
      System.out.printf(
          "processor time: coordinator %.2f s, for %.1f s of tasks%n",
          watch.last - watch.first, watch.ofTasks);
    } finally {
      worker.destroy();
      Files.delete(secret);
    }
  }

  private static final class Stopwatch implements Run.Listener {
    private double first;
    private double last;
    private double ofTasks;

    @Override
    public void progressed(Status status) {
      last = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
      if (status.work().done() == 0) {
        first = last;
      } else {
        ofTasks =
            status.machines().stream()
                .mapToDouble(host -> (double) host.work() / host.workPerWorkerSecond())
                .sum();
      }
    }
  }
}
