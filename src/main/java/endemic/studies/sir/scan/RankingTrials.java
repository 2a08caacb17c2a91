package endemic.studies.sir.scan;

import endemic.engine.sir.NodeOutbreaks;
import endemic.engine.sir.SeedChooser;
import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.model.Rates;
import endemic.random.RandomStream;
import endemic.studies.sis.observe.NodeLabels;
import endemic.study.Job;
import endemic.study.LedgerSize;
import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Task;
import endemic.study.toolkit.TrialJob;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The trials that rank the nodes of one network at one λ, and what they show.
 *
 * @param sums for each node the sums of both measures and of their squares; then the trials
 */
public record RankingTrials(double lambda, List<String> labels, double[] sums) {
  public static final String KIND = "sir-ranking";

  /** Each keeps its own sums, so there are few. */
  private static final int TASKS = 8;

  private static final int OUTBREAK = 0;
  private static final int CHANCE = 2;
  private static final int PER_NODE = 4;
  private static final int LABEL_BYTES = 80;

  /** The mean number of nodes in the outbreak that a node starts by itself. */
  public Estimate outbreak(int node) {
    return mean(PER_NODE * node + OUTBREAK);
  }

  /** The chance that a node is infected, from the seeds of the scan. */
  public Estimate chance(int node) {
    return mean(PER_NODE * node + CHANCE);
  }

  private Estimate mean(int at) {
    double trials = sums[sums.length - 1];
    double mean = sums[at] / trials;
    double variance = sums[at + 1] / trials - mean * mean;
    return new Estimate(
        mean, Math.sqrt((variance > 1e-10 * mean * mean ? variance : 0) / (trials - 1)));
  }

  /** What {@code sir.ranking-trials = auto} stands for: small networks can afford more. */
  static int automatic(int nodes) {
    return Math.max(1000, Math.min(100_000, 10_000_000 / nodes));
  }

  public static long ledgerBytes(long nodes) {
    return (TASKS + 1) * LedgerSize.of(3, PER_NODE * nodes, 0) + LABEL_BYTES * nodes;
  }

  public static long taskBytes(long nodes, long edges) {
    return NodeOutbreaks.bytes(nodes, edges) + 2L * PER_NODE * Double.BYTES * nodes;
  }

  /** The labels, and then the tasks whose parameters are their trials, their seeds and λ. */
  static List<Task> tasks(NetworkProfile network, int seeds, double lambda, int trials) {
    int count = Math.min(TASKS, trials);
    List<Task> tasks = new ArrayList<>(List.of(NodeLabels.task(network.id())));
    for (int i = 0; i < count; i++) {
      tasks.add(Task.of(network.id(), KIND, i, Math.floorDiv(trials + i, count), seeds, lambda));
    }
    return tasks;
  }

  /** Empty until all of those tasks are done. */
  static Optional<RankingTrials> of(NetworkProfile network, List<Task> tasks, Records records) {
    List<double[]> done = tasks.stream().flatMap(task -> records.first(task).stream()).toList();
    if (done.isEmpty() || done.size() < tasks.size()) {
      return Optional.empty();
    }
    return Optional.of(
        new RankingTrials(
            tasks.get(1).parameter(2),
            new NodeLabels(done.get(0)).first(network.nodes()),
            Jackknife.sum(done.subList(1, done.size()))));
  }

  /** Random seeds are averaged over within each trial, and named ones are followed. */
  public static Job job(
      Task task, Rates rates, SeedChooser seeds, boolean named, RandomStream random) {
    NodeOutbreaks outbreaks = new NodeOutbreaks(rates, task.parameter(2));
    int nodes = rates.graph().nodes();
    return new TrialJob(
        task,
        Math.multiplyExact(PER_NODE, nodes),
        sums -> {
          outbreaks.draw(random);
          outbreaks.sizes(adding(sums, OUTBREAK));
          if (named) {
            outbreaks.chances(seeds, random, adding(sums, CHANCE));
          } else {
            outbreaks.chances(SirTrials.seeds(task), adding(sums, CHANCE));
          }
          return nodes;
        });
  }

  private static NodeOutbreaks.Values adding(double[] sums, int measure) {
    return (node, value) -> {
      sums[PER_NODE * node + measure] += value;
      sums[PER_NODE * node + measure + 1] += value * value;
    };
  }
}
