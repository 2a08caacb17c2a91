package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.SisProcess;
import endemic.engine.sis.SisSystem;
import endemic.engine.sis.StationaryProcess;
import endemic.estimate.levels.LevelCounter;
import endemic.estimate.levels.LevelSums;
import endemic.random.RandomStream;
import endemic.study.Job;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One chain of the search. After a burn-in it hands over the {@link LevelSums} of one block of
 * steps after the other.
 */
public final class CrossingChain implements Job {
  /**
   * The parameters are λ, the steps of a block, those of the burn-in, its least duration, and the
   * {@link Start} by its code.
   */
  public static final String KIND = "crossing-chain";

  private static final int SLICE = 1 << 16;

  /** The count is looked at once in so many steps, or in as many as there are infected nodes. */
  private static final int SHORTEST_LOOK = 8;

  /**
   * Who is infected at first. Chains that differ in it show by their disagreement that it matters.
   */
  enum Start {
    /**
     * Hubs, where any localized state would lie, and nodes all over the network: so few that a
     * critical process forgets them during the burn-in.
     */
    WIDE(0),
    /** One typical node, which may take long to find a hub or a dense group. */
    LONE(1);

    final int code;

    Start(int code) {
      this.code = code;
    }
  }

  private final StationaryProcess stationary;
  private final SisProcess process;
  private final LevelCounter counter = new LevelCounter();
  private final double blockSteps;
  private final double burnInTime;

  private boolean burningIn = true;

  /** The {@link SisProcess#length} with which the burn-in or the present block ends. */
  private long end;

  public CrossingChain(
      Task task, SisSystem system, NetworkProfile network, Boundary boundary, RandomStream random) {
    stationary = new StationaryProcess(system, task.parameter(0), boundary, network.hub(), random);
    process = stationary.process();
    process.stopWithin(SHORTEST_LOOK);
    blockSteps = task.parameter(1);
    end = (long) task.parameter(2);
    burnInTime = task.parameter(3);
    List<Integer> typical = network.typicalNodes();
    if (task.parameter(4) == Start.WIDE.code) {
      Stream.of(network.hubs(), typical)
          .flatMap(nodes -> nodes.stream().limit((long) Math.sqrt((double) end) / 2))
          .forEach(process::infect);
    } else if (boundary == Boundary.REFLECTING) { // the others lead back to the hub at once
      process.reset();
      process.infect(typical.get(random.nextInt(typical.size())));
    }
  }

  @Override
  public long advance(Consumer<double[]> records) {
    long flipsBefore = process.flips();
    long sliceEnd = process.steps() + SLICE;
    while (process.steps() < sliceEnd && !isAtEnd()) {
      stationary.run(Math.min(SLICE, Math.max(SHORTEST_LOOK, process.infected())));
      counter.add(process.tally().take(), process.infected());
    }
    if (isAtEnd()) {
      double[] block = counter.take();
      if (!burningIn) {
        records.accept(block);
      }
      burningIn = false;
      end = process.length() + (long) blockSteps;
    }
    return process.flips() - flipsBefore;
  }

  private boolean isAtEnd() {
    return process.length() >= end && process.time() >= burnInTime;
  }

  @Override
  public void save(StateWriter out) {
    out.writeInt(burningIn ? 1 : 0);
    out.writeLong(end);
    counter.save(out);
    stationary.save(out);
  }

  @Override
  public void restore(StateReader in) {
    burningIn = in.readInt() == 1;
    end = in.readLong();
    counter.restore(in);
    stationary.restore(in);
  }
}
