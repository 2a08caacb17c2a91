package endemic.studies.sis.points;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.Population;
import endemic.engine.sis.SisSystem;
import endemic.study.NetworkProfile;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The upper extreme from which a chain starts: the hubs, the √N nodes of the largest degrees, and
 * as many from all over the network. That lights every group that can stay active, and on a small
 * network every node.
 */
public final class HighStart {
  /**
   * Where the network is known or presumed to mix, this share of √N nodes is enough. More would
   * take long to die down.
   */
  private static final double LIGHT = 0.125;

  /**
   * A lone hub often recovers before its neighbours can infect it again. So the nodes are infected
   * so many times, a period apart.
   */
  private static final int TIMES = 3;

  private HighStart() {}

  public static void apply(
      ChainSpec spec,
      SisSystem system,
      NetworkProfile network,
      IntConsumer infect,
      IntConsumer run) {
    Population population = system.population();
    boolean light =
        spec.use() == ChainSpec.Use.SURVEY
            || (spec.use() == ChainSpec.Use.PEAK && spec.boundary() != Boundary.IMPORTED_CASES);
    int count = (int) Math.ceil((light ? LIGHT : 1) * Math.sqrt(population.size()));
    // Under given times the clock counts from one moment, and a hundredth of the nodes relaxes
    // sooner to a high prevalence.
    boolean given = spec.isTimed() || spec.relaxation() > 0;
    count = given && !light ? Math.max(count, population.size() / 200) : count;
    List<Integer> hubs = network.hubs().stream().limit(light ? count : Integer.MAX_VALUE).toList();
    for (int time = 0; time < (light || given ? 1 : TIMES); time++) {
      run.accept(time == 0 ? 0 : 2 * (count + hubs.size()));
      hubs.forEach(infect::accept);
      for (int i = 0; i < count; i++) {
        infect.accept(population.member(i));
        infect.accept(population.member((int) ((long) i * population.size() / count)));
      }
    }
  }
}
