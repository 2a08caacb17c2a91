package endemic.runtime;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import com.typesafe.config.ConfigFactory;
import endemic.graph.SmallGraphs;
import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.results.Table;
import endemic.runtime.resources.CoreLimit;
import endemic.runtime.resources.Resources;
import endemic.runtime.schedule.Assignment;
import endemic.runtime.schedule.OpenNetwork;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Task;
import endemic.study.TaskProgress;
import endemic.support.InputException;
import endemic.support.RunException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class ActorsTest {
  private static final ActorTestKit KIT =
      ActorTestKit.create(
          ConfigFactory.parseString("akka.actor.testkit.typed.single-expect-default = 30s")
              .withFallback(Dispatchers.config()));
  private static final String SERIES = "network { nodes = [20, 30], realizations = 3 }";
  private static final Consumer<Task> CALM = task -> {};
  private static final Consumer<Task> SLOW = task -> LockSupport.parkNanos(2_000_000);

  private final AtomicReference<Map<Task, Ledger.Entry>> saved = new AtomicReference<>(Map.of());
  private final TestProbe<Supervisor.Command> supervisor = KIT.createTestProbe();

  @AfterAll
  static void shutDown() {
    KIT.shutdownTestKit();
  }

  private record Running(PublishedState published, ActorRef<Supervisor.Command> supervisor) {
    Termination outcome() {
      return published.outcome().join();
    }

    List<Table> tables() {
      assertThat(outcome().finished()).isTrue();
      return published.results().get(0).tables();
    }
  }

  private Running start(Experiment<?> experiment, Resources resources, Engine.Archive archive) {
    PublishedState published = new PublishedState(experiment);
    return new Running(
        published,
        KIT.spawn(Supervisor.create(published, new Ledger(saved.get()), resources, archive)));
  }

  private Running start(Experiment<?> experiment, int workers) {
    return start(experiment, new Resources(workers, 1 << 30, false), saved::set);
  }

  private static List<Table> undisturbed(int tasks, int records, String settings) {
    return DirectRun.of(new SumStudy(tasks, records, CALM).experiment(settings)).tables();
  }

  @ParameterizedTest
  @CsvSource({"1, false, 1000000", "7, true, 1000000", "128, false, 1000000", "7, false, 3000"})
  void resultsDependOnNeitherWorkersNorGraphCopiesNorMemory(
      int workers, boolean privateGraphs, long memory) {
    Running run =
        start(
            new SumStudy(50, 3, CALM).experiment(SERIES),
            new Resources(workers, memory, privateGraphs),
            saved::set);
    assertThat(run.tables()).isEqualTo(undisturbed(50, 3, SERIES));
    assertThat(run.published.snapshot().progress()).isEqualTo(1);
  }

  @Test
  void manyWorkersTakeTurnsOnTheCoresAndAnswerAStop() throws InterruptedException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    AtomicInteger computing = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    CountDownLatch many = new CountDownLatch(Math.min(128, 3 * CoreLimit.WORKERS));
    Consumer<Task> count =
        task -> {
          most.accumulateAndGet(computing.incrementAndGet(), Math::max);
          if (threads.add(Thread.currentThread())) {
            many.countDown();
          }
          SLOW.accept(task);
          computing.decrementAndGet();
        };
    Running run = start(new SumStudy(128, 1_000_000, count).experiment(""), 128);
    many.await();
    run.supervisor.tell(new Supervisor.Stop());
    assertThat(run.outcome().failure()).isEmpty();
    assertThat(most.get()).isBetween(2, CoreLimit.WORKERS);
    assertThat(new Ledger(saved.get()).work()).isPositive();
  }

  @Test
  void aRunThatRunsOutOfMemorySavesAndSaysWhatItNeeds() {
    Consumer<Task> greedy =
        task -> {
          if (task.replica() == 3) {
            throw new OutOfMemoryError("Java heap space");
          }
        };
    Experiment<?> experiment = new SumStudy(100_000, 1, greedy, 1 << 20).experiment("");
    assertThat(start(experiment, 1).outcome().failure().orElseThrow())
        .isInstanceOf(RunException.class)
        .hasMessageMatching("out of memory: this run needs about \\d{2,3}(\\.\\d)? GB.*saved.*");
    assertThat(saved.get().values())
        .filteredOn(task -> task.progress().recordCount() > 0)
        .hasSize(4);
  }

  @Test
  void aResumedRoundCountsWhatTheLedgerHolds() {
    Experiment<?> experiment = new SumStudy(1, 1, CALM).experiment("");
    NetworkPlan plan = experiment.networks().get(0);
    List<Order> orders =
        IntStream.range(0, 4).mapToObj(i -> new Order(Task.of(plan.id(), "sum", i), 2)).toList();
    Ledger ledger = new Ledger();
    ledger.put(orders.get(0).task(), new TaskProgress(nCopies(2, new double[1]), new byte[1], 2));
    ledger.put(orders.get(1).task(), new TaskProgress(nCopies(1, new double[1]), new byte[1], 1));
    OpenNetwork network = new OpenNetwork(plan);
    network.begin(new Round(orders, 1), ledger);
    assertThat(network.progress(0)).isEqualTo(3.0 / 8);
    assertThat(network.progress(3)).isEqualTo(1);
  }

  @Test
  void aTaskThatThrowsIsGivenOutAgain() {
    AtomicInteger slices = new AtomicInteger();
    Consumer<Task> flaky =
        task -> {
          if (task.replica() == 2 && slices.incrementAndGet() % 5 == 0 && slices.get() <= 10) {
            throw new StackOverflowError();
          }
        };
    assertThat(start(new SumStudy(4, 6, flaky).experiment(""), 2).tables())
        .isEqualTo(undisturbed(4, 6, ""));
  }

  @Test
  void aTaskThatAlwaysThrowsEndsTheRunWithTheRestSaved() {
    Consumer<Task> broken =
        task -> {
          if (task.replica() == 3) {
            throw new ArithmeticException("broken");
          }
        };
    Termination termination = start(new SumStudy(4, 6, broken).experiment(""), 1).outcome();
    assertThat(termination.failure().orElseThrow())
        .isInstanceOf(RunException.class)
        .hasMessageContaining("replica 3")
        .hasMessageContaining("broken");
    Running mended = start(new SumStudy(4, 6, CALM).experiment(""), 1);
    assertThat(mended.tables()).isEqualTo(undisturbed(4, 6, ""));
    assertThat(mended.published.snapshot().effort().work()).isEqualTo(4 * 12 - 3 * 6);
  }

  @Test
  void aStopSavesTheMiddleOfEveryRunningTaskAndLosesNothing() throws InterruptedException {
    CountDownLatch begun = new CountDownLatch(20);
    Running first =
        start(new SumStudy(2, 5000, SLOW.andThen(task -> begun.countDown())).experiment(""), 2);
    begun.await();
    first.supervisor.tell(new Supervisor.Stop());
    assertThat(first.outcome().finished()).isFalse();
    Running second = start(new SumStudy(2, 5000, CALM).experiment(""), 3);
    assertThat(second.tables()).isEqualTo(undisturbed(2, 5000, ""));
    assertThat(first.published.snapshot().effort().work()).isPositive();
    assertThat(
            first.published.snapshot().effort().work()
                + second.published.snapshot().effort().work())
        .isEqualTo(20_000);
  }

  /**
   * By itself the second planner orders two records of one task. It first finishes the open round.
   */
  @Test
  void anotherPlannerTakesOverHalfwayAndTheEstimateKeepsTheEarlierRecords()
      throws InterruptedException {
    CountDownLatch begun = new CountDownLatch(20);
    Running first =
        start(new SumStudy(4, 100, SLOW.andThen(task -> begun.countDown())).experiment(""), 2);
    begun.await();
    first.supervisor.tell(new Supervisor.Stop());
    assertThat(first.outcome().finished()).isFalse();
    long before = new Ledger(saved.get()).work();

    Running second = start(new SumStudy(1, 1, CALM).experiment(""), 3);

    assertThat(second.tables()).isEqualTo(undisturbed(4, 50, ""));
    assertThat(second.published.snapshot().effort().work()).isEqualTo(400 - before);
  }

  @Test
  void theRunGoesOnThroughAFullDisk() {
    AtomicInteger writes = new AtomicInteger();
    Engine.Archive fullAtFirst =
        tasks -> {
          if (writes.incrementAndGet() <= 3) {
            throw new IOException("No space left on device");
          }
        };
    Consumer<Task> untilThereIsRoom =
        task -> LockSupport.parkNanos(writes.get() < 4 ? 50_000_000 : 0);
    Running run =
        start(
            new SumStudy(2, 500, untilThereIsRoom).experiment("checkpoint.interval = 20ms"),
            new Resources(2, 1 << 30, false),
            fullAtFirst);
    assertThat(run.tables()).isEqualTo(undisturbed(2, 500, ""));
    assertThat(run.outcome().unsaved()).isEmpty();
    assertThat(writes).hasValueGreaterThan(4);
  }

  @Test
  void aNetworkThatIsRebuiltDifferentlyIsRefused() {
    start(new SumStudy(1, 1, CALM).experiment("seed = 1"), 1).tables();
    Termination termination = start(new SumStudy(2, 1, CALM).experiment("seed = 2"), 1).outcome();
    assertThat(termination.failure().orElseThrow())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not the one");
  }

  @Test
  void aWorkerAnswersBetweenTurns() {
    Experiment<?> experiment = new SumStudy(1, 1, SLOW).experiment("");
    Order endless =
        new Order(Task.of(experiment.networks().get(0).id(), "sum", 0), Integer.MAX_VALUE);
    ActorRef<Worker.Command> worker =
        KIT.spawn(
            Worker.create(experiment, new Resources(1, 1 << 30, false), supervisor.ref().narrow()));
    worker.tell(new Worker.Start(new Assignment(5, endless, TaskProgress.NONE, Optional.empty())));
    worker.tell(new Worker.Save(true));
    Supervisor.FromWorker last =
        Stream.generate(() -> supervisor.expectMessageClass(Supervisor.FromWorker.class))
            .filter(from -> from.report() instanceof Worker.Reached)
            .findFirst()
            .orElseThrow();
    assertThat(last.assignment()).isEqualTo(5);
    assertThat(((Worker.Reached) last.report()).progress().records()).isNotEmpty();
    supervisor.expectNoMessage(Duration.ofMillis(200));
  }

  @Test
  void anAggregatorPlansEachRoundAndReportsItsOwnFailure() {
    NetworkProfile profile = NetworkProfile.of(new NetworkId(0, 1), SmallGraphs.irregular());
    List<List<Double>> posted = new CopyOnWriteArrayList<>();
    ActorRef<Aggregator.Command> aggregator =
        KIT.spawn(
            Aggregator.create(
                new SumStudy(1, 1, CALM),
                profile,
                (found, last) -> posted.add(found),
                supervisor.ref()));
    aggregator.tell(new Aggregator.Merge(Records.NONE, List.of()));
    Task task =
        supervisor.expectMessageClass(Supervisor.Planned.class).round().orders().get(0).task();
    aggregator.tell(
        new Aggregator.Merge(new Records(Map.of(task, List.of(new double[] {2.5}))), List.of()));
    assertThat(supervisor.expectMessageClass(Supervisor.Planned.class).round().orders())
        .containsExactly(new Order(task, 2));
    assertThat(posted).containsExactly(List.of(), List.of(2.5));
    aggregator.tell(
        new Aggregator.Merge(new Records(Map.of(task, List.of(new double[0]))), List.of()));
    supervisor.expectMessageClass(Supervisor.Abort.class);
  }

  @Test
  void thePersistenceActorOutlivesAFailedWrite() {
    AtomicBoolean full = new AtomicBoolean(true);
    ActorRef<Persistence.Command> persistence =
        KIT.spawn(
            Persistence.create(
                tasks -> {
                  if (full.getAndSet(false)) {
                    throw new IOException("full");
                  }
                }));
    for (boolean fails : new boolean[] {true, false}) {
      persistence.tell(new Persistence.Write(Map.of(), supervisor.ref()));
      assertThat(supervisor.expectMessageClass(Supervisor.Written.class).failure().isPresent())
          .isEqualTo(fails);
    }
  }

  @Test
  void aJobThatCannotFitIsRefusedWithItsNeed() {
    Experiment<?> huge = new SumStudy(1, 1, CALM).experiment("network.nodes = 1e8");
    assertThatThrownBy(() -> Resources.plan(huge, 2, 1 << 30))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs about 3.27 GB");
  }
}
