package endemic.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SimulationTest {
  /** Everybody is ill for one day, and then at home for two. */
  private static final Disease WITH_ISOLATION =
      Disease.of(
          """
          states = [S, I, H, R], infected = [I, H]
          transitions {
            infection { from = S, to = I, by = I }
            isolation { from = I, to = H, after { type = fixed, mean = 1 } }
            release { from = H, to = R, after { type = fixed, mean = 2 } }
          }
          """);

  private final Network network =
      Network.generate("type = complete, nodes = 6", 1).immunized("strategy = listed, nodes = [0]");

  @Test
  void ownStatesFollowEachOtherAndTheImmunizedStayOut() {
    Simulation epidemic = new Simulation(network, WITH_ISOLATION, 1e6, 1);
    epidemic.put(0, "I");
    epidemic.advanceTo(0.5);
    assertThat(epidemic.states()).containsExactly("S", "I", "H", "R");
    assertThat(epidemic.count("I")).isEqualTo(5);
    assertThat(epidemic.state(5)).isEmpty();

    assertThat(epidemic.step()).isTrue();
    assertThat(epidemic.time()).isEqualTo(1);
    assertThat(epidemic.state(0)).contains("H");
    assertThat(epidemic.infected()).isEqualTo(5);

    epidemic.advanceTo(4);
    assertThat(epidemic.count("R")).isEqualTo(5);
    assertThat(epidemic.step()).isFalse();
  }

  @Test
  void nobodyIsInfectedUntilAClosureEnds() {
    Disease closed =
        WITH_ISOLATION.withInterventions("closure { start = 0, end = 0.5, contact-factor = 0 }");
    Simulation epidemic = new Simulation(network, closed, 1e3, 1);
    epidemic.put(0, "I");
    epidemic.advanceTo(0.49);
    assertThat(epidemic.infected()).isEqualTo(1);
    epidemic.advanceTo(0.9);
    assertThat(epidemic.infected()).isEqualTo(5);
  }

  @Test
  void mistakesAreNamed() {
    Simulation epidemic = new Simulation(network, Disease.of("latency-rate = 1"), 1, 1);
    epidemic.advanceTo(1);
    assertThatThrownBy(() -> epidemic.put(0, "H")).hasMessageContaining("only S, E, I, R");
    assertThatThrownBy(() -> epidemic.put(5, "I")).hasMessageContaining("0 is immunized");
    assertThatThrownBy(() -> epidemic.advanceTo(0.5)).hasMessageContaining("not before 1");
  }
}
