package endemic.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.typed.ActorRef;
import endemic.graph.Graph;
import endemic.network.NetworkPlan;
import endemic.runtime.remote.ClusterMessage;
import endemic.runtime.remote.ClusterMessageCodec;
import endemic.runtime.resources.Resources;
import endemic.runtime.schedule.Assignment;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.NetworkProfile;
import endemic.study.TaskExecution;
import endemic.study.TaskProgress;
import endemic.support.InputException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The supervisor with machines that the test plays itself. */
@Timeout(120)
class MachinesTest {
  private static final ActorTestKit KIT = ActorTestKit.create(Dispatchers.config());
  private static final int MEGABYTE = 1 << 20;

  @AfterAll
  static void shutDown() {
    KIT.shutdownTestKit();
  }

  private static TaskProgress work(Experiment<?> experiment, Assignment assignment, int records) {
    Graph graph = experiment.networks().get(0).build();
    NetworkProfile profile = NetworkProfile.of(assignment.task().network(), graph);
    TaskExecution execution =
        new TaskExecution(experiment, assignment.task(), graph, profile, assignment.from());
    while (execution.records() < records) {
      execution.advance();
    }
    return execution.progress();
  }

  private static Supervisor.FromWorker reached(Assignment assignment, TaskProgress progress) {
    return new Supervisor.FromWorker(assignment.number(), new Worker.Reached(progress));
  }

  @Test
  void aLostTaskGoesOnFromItsCheckpointAndALateDuplicateIsIgnored() throws InterruptedException {
    Experiment<?> experiment = new SumStudy(1, 10, task -> {}).experiment("runtime.attempts = 1");
    PublishedState published = new PublishedState(experiment);
    ActorRef<Supervisor.Command> supervisor =
        KIT.spawn(
            Supervisor.create(published, new Ledger(), new Resources(0, 0, false), tasks -> {}));
    BlockingQueue<Assignment> given = new LinkedBlockingQueue<>();
    Machine.Delivery post =
        (worker, command) -> {
          if (command instanceof Worker.Start start) {
            given.add(start.assignment());
          }
        };
    Machine first = new Machine("first", experiment, new Resources(1, MEGABYTE, false), post);
    supervisor.tell(new Supervisor.Joined(first));
    Assignment profile = given.take();
    supervisor.tell(reached(profile, work(experiment, profile, 1)));
    Assignment lost = given.take();
    supervisor.tell(reached(lost, work(experiment, lost, 4)));
    supervisor.tell(new Supervisor.Lost(first));

    supervisor.tell(
        new Supervisor.Joined(
            new Machine("second", experiment, new Resources(1, MEGABYTE, false), post)));
    Assignment again = given.take();
    assertThat(again.order()).isEqualTo(lost.order());
    assertThat(again.from().records()).hasSize(4);
    supervisor.tell(
        reached(
            lost, new TaskProgress(Collections.nCopies(10, new double[] {-1}), new byte[0], 0)));
    supervisor.tell(reached(again, work(experiment, again, 10)));
    Assignment last = given.take();
    supervisor.tell(reached(last, work(experiment, last, 20)));

    assertThat(published.outcome().join().finished()).isTrue();
    assertThat(published.results().get(0).tables()).isEqualTo(DirectRun.of(experiment).tables());
  }

  @Test
  void aMachineTakesOnlyTheNetworksAndTasksThatFit() {
    Experiment<?> experiment =
        new SumStudy(1, 1, task -> {}, MEGABYTE).experiment("network.nodes = [20, 30, 1e6]");
    NetworkPlan small = experiment.networks().get(0);
    NetworkPlan other = experiment.networks().get(1);
    NetworkPlan large = experiment.networks().get(2);
    Resources resources = new Resources(8, 5 * MEGABYTE / 2, false);
    Machine machine = new Machine("small", experiment, resources, (worker, command) -> {});
    assertThat(resources.shortfall(experiment).orElseThrow()).contains("N = 1,000,000");
    assertThat(machine.choose(List.of(large))).isEmpty();
    assertThat(machine.choose(List.of(large, small))).contains(small);

    Machine.Slot one = machine.engage(small);
    assertThat(machine.choose(List.of(other))).isEmpty();
    Machine.Slot two = machine.engage(small);
    assertThat(machine.choose(List.of(small))).isEmpty();
    machine.release(two, small);
    assertThat(machine.choose(List.of(other, small))).contains(small);
    machine.release(one, small);
    machine.forget(small.id());
    assertThat(machine.choose(List.of(other))).contains(other);
  }

  @Test
  void aCoordinatorWithoutWorkersNeedsNoRoomForTheNetwork() {
    Experiment<?> huge = new SumStudy(1, 1, task -> {}).experiment("network.nodes = 1e8");
    assertThat(Resources.plan(huge, 0, 100 * MEGABYTE).workers()).isZero();
    assertThatThrownBy(() -> Resources.lent(huge, 1, 100 * MEGABYTE))
        .hasMessageContaining("needs about 3.27 GB");
  }

  @Test
  void aFailureKeepsItsKindAndItsWordsOnTheWay() {
    ClusterMessage sent =
        new ClusterMessage.Reports(
            List.of(
                new Supervisor.FromWorker(1, new Worker.Failed(new InputException("line 3"))),
                new Supervisor.FromWorker(2, new Worker.Failed(new ArithmeticException("zero")))));
    List<Throwable> causes =
        ((ClusterMessage.Reports) ClusterMessageCodec.read(ClusterMessageCodec.write(sent)))
            .reports().stream().map(from -> ((Worker.Failed) from.report()).cause()).toList();
    assertThat(causes.get(0)).isInstanceOf(InputException.class).hasMessage("line 3");
    assertThat(causes.get(1))
        .isNotInstanceOf(InputException.class)
        .hasMessageContaining("ArithmeticException: zero");
  }
}
