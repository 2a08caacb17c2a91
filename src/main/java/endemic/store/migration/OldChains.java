package endemic.store.migration;

import endemic.engine.sis.Boundary;
import endemic.estimate.Jackknife;
import endemic.estimate.levels.LevelSums;
import endemic.settings.Settings;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.points.BlockEnds;
import endemic.studies.sis.points.ChainSpec;
import endemic.studies.sis.points.PointChain;
import endemic.study.Task;
import endemic.study.TaskProgress;
import endemic.study.toolkit.InfectionRates;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The chains of {@code sis-scan} in the formats 1 and 2, whose tasks did not name their boundary or
 * their use. Those of given rates go on as they are. Those of a search count on its peaks, and are
 * not continued.
 */
final class OldChains {
  /** It is no kind that a study starts. */
  private static final String CLOSED = "chain-by-blocks";

  private final Settings settings;
  private final Map<Task, Integer> replicas = new HashMap<>();

  OldChains(Settings settings) {
    this.settings = settings;
  }

  /** The same work as today's tasks have it. */
  Map.Entry<Task, TaskProgress> converted(Task task, TaskProgress progress) {
    if (task.kind().equals("crossing-chain")) {
      List<double[]> blocks =
          progress.records().stream().map(sums -> new LevelSums(sums).withMoments()).toList();
      double marks = blocks.size() * task.parameter(1) / PointChain.STEPS_PER_MARK;
      return closed(
          task,
          merged(blocks, Math.min(blocks.size(), BlockEnds.covering(marks))),
          progress.work());
    }
    if (!ChainSpec.isChain(task)) {
      return Map.entry(task, progress);
    }
    Set<Observable> observables =
        Observable.decode(task.parameters().size() > 2 ? task.parameter(2) : 0);
    boolean ofSearch = observables.isEmpty() && !isGiven(task);
    if (ofSearch && task.kind().equals(PointChain.COUNTED)) {
      return closed(task, progress.records(), progress.work());
    }
    ChainSpec.Use use =
        ofSearch
            ? ChainSpec.Use.PEAK
            : task.parameters().size() > 3 ? ChainSpec.Use.RANKING : ChainSpec.Use.POINT;
    return Map.entry(
        spec(task, task.kind(), use, task.parameter(1), observables)
            .task(task.network(), task.replica()),
        progress);
  }

  private boolean isGiven(Task task) {
    return task.network().point().contains("lambda=")
        || InfectionRates.gridOrAuto(settings).orElse(List.of()).contains(task.parameter(0));
  }

  /** Several groups of chains may lie at one λ, so their chains are numbered anew. */
  private Map.Entry<Task, TaskProgress> closed(Task task, List<double[]> blocks, long work) {
    ChainSpec spec =
        spec(
            task,
            CLOSED + "-of-" + (blocks.isEmpty() ? "nothing" : task.kind()),
            ChainSpec.Use.PEAK,
            0,
            Set.of());
    int replica = replicas.merge(spec.task(task.network(), 0), 1, Integer::sum);
    return Map.entry(
        spec.task(task.network(), replica), new TaskProgress(blocks, new byte[0], work));
  }

  private ChainSpec spec(
      Task task, String kind, ChainSpec.Use use, double relaxation, Set<Observable> observables) {
    Boundary boundary =
        Arrays.stream(Boundary.values())
            .filter(
                swept -> task.network().point().contains("sis.boundary=" + Settings.word(swept)))
            .findFirst()
            .orElseGet(() -> settings.choice("sis.boundary", Boundary.class));
    return new ChainSpec(
        kind,
        use,
        boundary,
        relaxation,
        observables,
        task.parameter(0),
        task.parameter(0),
        0,
        List.of());
  }

  /**
   * Today's blocks are counted off on the marks, so a chain has no more of them than its length has
   * marks.
   */
  private static List<double[]> merged(List<double[]> blocks, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Jackknife.sum(
                    blocks.subList(i * blocks.size() / count, (i + 1) * blocks.size() / count)))
        .toList();
  }
}
