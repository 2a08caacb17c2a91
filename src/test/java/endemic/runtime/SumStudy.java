package endemic.runtime;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.TableBuilder;
import endemic.settings.Settings;
import endemic.study.Analysis;
import endemic.study.Experiment;
import endemic.study.Job;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Study;
import endemic.study.Task;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A study of no physics, for testing the actors: two rounds of tasks that sum random numbers.
 *
 * @param beforeSlice may throw or block, as a fault would
 * @param ballast the bytes that a task claims to need, and adds to its saved state
 */
public record SumStudy(int tasks, int records, Consumer<Task> beforeSlice, int ballast)
    implements Study<List<Double>> {
  public SumStudy(int tasks, int records, Consumer<Task> beforeSlice) {
    this(tasks, records, beforeSlice, 0);
  }

  public Experiment<List<Double>> experiment(String settings) {
    return Experiment.of(
        Settings.parse("network { type = random-regular, nodes = 20 }\n" + settings), this);
  }

  @Override
  public Analysis<List<Double>> analyse(NetworkProfile network) {
    return Analysis.of(
        all -> all.tasks("sum").map(all::of).map(sums -> sums.get(sums.size() - 1)[0]).toList(),
        (found, all) -> round(network, 1).beyond(all).then(() -> round(network, 2)));
  }

  private Round round(NetworkProfile network, int number) {
    return new Round(
        IntStream.range(0, tasks)
            .mapToObj(i -> new Order(Task.of(network.id(), "sum", i), number * records))
            .toList(),
        number / 2.0);
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    return new Job() {
      private double sum;

      @Override
      public long advance(Consumer<double[]> out) {
        beforeSlice.accept(task);
        sum += random.nextDouble() * graph.neighbour(0, 0);
        out.accept(new double[] {sum});
        return 1;
      }

      @Override
      public void save(StateWriter out) {
        out.writeBytes(new byte[ballast]);
        out.writeDouble(sum);
      }

      @Override
      public void restore(StateReader in) {
        in.readBytes();
        sum = in.readDouble();
      }
    };
  }

  @Override
  public Results results(List<List<Double>> findings) {
    Table table =
        new TableBuilder<>("points", () -> findings.stream().flatMap(List::stream))
            .column("sum", sum -> sum)
            .build();
    return new Results(List.of(table), List.of(), List.of(), List.of(), List.of());
  }

  @Override
  public long taskBytes(long nodes, long edges) {
    return ballast;
  }

  @Override
  public Set<String> adjustableSettings() {
    return Set.of();
  }

  @Override
  public String workUnit() {
    return "terms";
  }

  @Override
  public MethodsText methods() {
    return new MethodsText("Sums", "Random numbers were summed.", List.of());
  }
}
