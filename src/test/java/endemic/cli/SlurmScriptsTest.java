package endemic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The batch scripts and the launcher, with shell scripts in place of Slurm, the system and Java.
 */
@EnabledOnOs(OS.LINUX)
@Timeout(60)
class SlurmScriptsTest {
  /** Fails on the first call with these arguments, as a busy controller does. */
  private static final String TIMES_OUT_ONCE =
      "mkdir \"$(basename $0) $*\" 2>/dev/null && { echo Socket timed out >&2; exit 1; }\n";

  private static final String RUNS_UNTIL_STOPPED =
      "trap 'exit 75' TERM; touch started; for _ in {1..2000}; do /bin/sleep 0.01; done; exit 9";

  @TempDir Path folder;
  private final Map<String, String> variables = new HashMap<>();

  @BeforeEach
  void mockSlurm() throws IOException {
    write("tools/slurm-common.sh", Files.readString(Path.of("tools/slurm-common.sh")));
    mock("sleep", "/bin/sleep 0.01");
    mock("squeue", "echo 1:00:00");
    mock("srun", "while [[ $1 == --* ]]; do shift; done; \"$@\"");
    mock("getent", "[[ $2 == n1 ]] && echo '127.0.1.1 STREAM n1' || echo '192.0.2.2 STREAM n2'");
    mock("ip", "echo \"$4 dev eth0 src 192.0.2.1 uid 0\"");
    mock(
        "scontrol",
        TIMES_OUT_ONCE
            + """
            case $* in
              'show job 7') echo "   Command=$PWD/bin/job.sbatch" ;;
              *'show job 7') echo 'JobId=7 MinMemoryCPU=1.50G MinTmpDiskNode=0' ;;
              *'show node '*) echo "NodeName=$4 NodeAddr=$4 NodeHostName=$4" ;;
              'show hostnames '*) printf 'n1\\nn2\\n' ;;
              'requeue 7') echo requeued ;;
            esac
            """);
    variables.putAll(
        Map.of(
            "SLURM_JOB_ID", "7",
            "SLURM_CPUS_ON_NODE", "4",
            "SLURM_JOB_NUM_NODES", "2",
            "SLURM_JOB_NODELIST", "n[1-2]",
            "SLURMD_NODENAME", "n1"));
  }

  private void mock(String command, String script) throws IOException {
    Path file = write("bin/" + command, "#!/usr/bin/env bash\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).resolveSibling("."));
    return Files.writeString(folder.resolve(name), text);
  }

  private void mockEndemic(String run, String worker) throws IOException {
    mock(
        "endemic",
        """
        case $1 in
          credentials) touch "$2" ;;
          worker) %s ;;
          run) echo "$* with $SLURM_MEM_PER_CPU per core"; %s ;;
        esac
        """
            .formatted(worker, run));
  }

  private String execute(Path script, int status) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("bash", script.toAbsolutePath().toString(), "run");
    builder.environment().clear();
    builder.environment().putAll(variables);
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    Path log = folder.resolve("log");
    builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    int actual = builder.start().waitFor();
    assertThat(actual).as(Files.readString(log)).isEqualTo(status);
    return Files.readString(log);
  }

  @Test
  void theCoordinatorListensWhereOtherNodesReachItThoughEveryQuestionTimesOutOnce()
      throws Exception {
    mockEndemic("exit 75", "exit 0");
    assertThat(execute(Path.of("tools/slurm-many-nodes.sbatch"), 75))
        .contains("--listen 192.0.2.1:20007", "--max-time 3300s", "1536 per core", "requeued");
  }

  @Test
  void theRunStopsInTimeAndIsRequeuedThoughSqueueAnswersLate() throws Exception {
    mock("squeue", "[[ -e started ]] && echo 1:00:00");
    mockEndemic(RUNS_UNTIL_STOPPED, "exit 0");
    assertThat(execute(Path.of("tools/slurm-one-node.sbatch"), 75)).contains("requeued");
  }

  /** The number 7 alone stands for the whole array, whose other task has other limits. */
  @ParameterizedTest
  @CsvSource({"one-node, 7", "many-nodes, 7", "one-node, 9"})
  void aTaskOfAnArrayAsksAboutAndRequeuesOnlyItself(String script, String jobId) throws Exception {
    variables.putAll(
        Map.of("SLURM_JOB_ID", jobId, "SLURM_ARRAY_JOB_ID", "7", "SLURM_ARRAY_TASK_ID", "0"));
    mock("squeue", "[[ $* == *--jobs=7_0\\ * ]] || echo 0:10; echo 1:00:00");
    mock(
        "scontrol",
        """
        case $* in
          'show job '*) echo "   Command=$PWD/bin/job.sbatch" ;;
          *'show job 7_0') echo 'JobId=7 MinMemoryCPU=2G MinTmpDiskNode=0' ;;
          *'show job 7') echo 'JobId=8 MinMemoryCPU=1G MinTmpDiskNode=0' ;;
          'requeue '*) echo "requeued $2" ;;
        esac
        """);
    variables.put("ENDEMIC_HOST", "n1");
    mockEndemic("exit 75", "exit 0");
    assertThat(execute(Path.of("tools/slurm-" + script + ".sbatch"), 75))
        .contains("--max-time 3300s", "2048 per core")
        .containsOnlyOnce("requeued")
        .contains("requeued 7_0\n");
  }

  @Test
  void aJobWhoseWorkersAllGiveUpHandsItsNodesBack() throws Exception {
    mockEndemic(RUNS_UNTIL_STOPPED, "until [[ -e started ]]; do sleep; done; exit 1");
    assertThat(execute(Path.of("tools/slurm-many-nodes.sbatch"), 1))
        .contains("all workers gave up")
        .doesNotContain("requeued\n");
  }

  @ParameterizedTest
  @CsvSource({
    "SLURM_MEM_PER_NODE, 1000, 0::/free, -Xmx800m",
    "SLURM_MEM_PER_CPU, 500, 0::/free, -Xmx1600m",
    "SLURM_MEM_PER_NODE, 0, 0::/free, -XX:MaxRAMPercentage=80",
    "SLURM_MEM_PER_CPU, 5000, 0::/job/step, -Xmx3276m",
    "SLURM_MEM_PER_NODE, 0, '4:cpu,memory:/job/step', -Xmx1638m",
    "ENDEMIC_HEAP, 9g, 0::/job/step, -Xmx9g"
  })
  void theHeapKeepsToTheLeastLimit(String variable, String value, String group, String flag)
      throws Exception {
    write("proc/meminfo", "MemTotal:       65536000 kB\n");
    write("proc/self/cgroup", group + "\n");
    write("sys/fs/cgroup/job/memory.max", (4L << 30) + "\n");
    write("sys/fs/cgroup/job/step/memory.max", "max\n");
    write("sys/fs/cgroup/memory/job/memory.limit_in_bytes", (2L << 30) + "\n");
    write("sys/fs/cgroup/memory/job/step/memory.limit_in_bytes", "9223372036854771712\n");
    mock("java", "echo \"$*\"");
    mock(
        "endemic",
        Files.readString(Path.of("tools/endemic")).replaceAll("/(proc|sys)/", folder + "$0"));
    variables.put(variable, value);
    assertThat(execute(folder.resolve("bin/endemic"), 0)).contains(" " + flag + " ");
  }
}
