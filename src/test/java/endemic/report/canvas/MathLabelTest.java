package endemic.report.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MathLabelTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          threshold λ_c | threshold <i>λ</i><sub><i>c</i></sub>
          k_max. | <i>k</i><sub>max</sub>.
          λ_c1, χ_R | <i>λ</i><sub>c1</sub>, <i>χ</i><sub><i>R</i></sub>
          ⟨k⟩_nn | ⟨<i>k</i>⟩<sub>nn</sub>
          N^-0.5 | <i>N</i><sup>−0.5</sup>
          t^{1 − γ} | <i>t</i><sup>1 − γ</sup>
          N^(1/2) | <i>N</i><sup>1/2</sup>
          N^((1 − ψ)/β) | <i>N</i><sup>(1 − ψ)/β</sup>
          kₐ, λc2, CO₂ | <i>k</i><sub><i>a</i></sub>, <i>λ</i><sub>c2</sub>, CO₂
          k_max^2 | <i>k</i><sub>max</sub><sup>2</sup>
          A hub's a node | A hub&apos;s a node
          1 < 2 & "so" | 1 &lt; 2 &amp; &quot;so&quot;
          """)
  void setsNotation(String text, String html) {
    assertThat(MathLabel.of(text).html()).isEqualTo(html);
  }

  @ParameterizedTest
  @ValueSource(strings = {"my_network", "a_b.txt", "p_2_p", "as_2020_v1.csv", "_x_", "lambda_c"})
  void leavesNamesAlone(String name) {
    assertThat(MathLabel.of(name).html()).isEqualTo(name);
  }

  @Test
  void writesMatplotlibsNotation() {
    assertThat(MathLabel.of("λ_c1 at N^(1 − γ), 5 $").tex())
        .isEqualTo("${λ}_{\\mathrm{c1}}$ at ${N}^{\\mathrm{1\\ −\\ γ}}$, 5 \\$");
  }

  @Test
  void cutsTheMiddleOfLongTextBetweenCharacters() {
    MathLabel label = MathLabel.of("😀".repeat(500) + "12").within(10);
    assertThat(label.width()).isBetween(9.0, 10.0);
    assertThat(label.html()).matches("(😀)+…(😀)+12");
  }
}
