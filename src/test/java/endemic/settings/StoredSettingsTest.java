package endemic.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigUtil;
import endemic.support.InputException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Any accepted settings, stored and read back, mean the same. */
class StoredSettingsTest {
  private static final String KEY = "sir.time-course.lambda";
  private static final List<Function<Settings, Object>> GETTERS =
      List.of(
          settings -> settings.isSet(KEY),
          settings -> settings.isAuto(KEY),
          settings -> settings.text(KEY),
          settings -> settings.texts(KEY),
          settings -> settings.flag(KEY),
          settings -> settings.number(KEY, AllowedRange.ANY),
          settings -> settings.longInteger(KEY),
          settings -> settings.integers(KEY, -1_000_000, 1_000_000),
          settings -> settings.grid(KEY, AllowedRange.ANY),
          settings -> settings.duration(KEY),
          settings -> settings.path(KEY),
          Settings::values,
          Settings::render);

  @Provide
  Arbitrary<String> values() {
    Arbitrary<String> single =
        Arbitraries.oneOf(
            Arbitraries.of(
                "007",
                "1.10",
                "1e3",
                "-0",
                "10^6",
                "1_000",
                "0.5%",
                "1h30m",
                "AUTO",
                "yes",
                "null",
                "\"null\"",
                "\"true1\"",
                "\"include\"",
                "9007199254740993",
                "1e999",
                "a b",
                "1 2"),
            Arbitraries.strings().withChars("0019.e-").ofMinLength(1).ofMaxLength(6),
            Arbitraries.strings()
                .withChars("a0 .,-^#/\\\"${}[]=:“λ\n\r\t\u0085\u2028")
                .ofMaxLength(6)
                .map(ConfigUtil::quoteString));
    return Arbitraries.oneOf(
        single,
        single.list().ofMaxSize(4).map(list -> "[" + String.join(", ", list) + "]"),
        single.map(from -> "{ from = " + from + ", to = 2.50, points = 03 }"));
  }

  @Property(tries = 400, seed = "14")
  void everyGetterAnswersAsBefore(@ForAll("values") String value) {
    Object read = answer(() -> Settings.evaluate(KEY + " = " + value));
    Assume.that(read instanceof Settings);
    Settings given = (Settings) read;
    Settings stored = Settings.parse(given.render());
    for (Function<Settings, Object> getter : GETTERS) {
      assertThat(answer(() -> getter.apply(stored))).isEqualTo(answer(() -> getter.apply(given)));
    }
  }

  private static Object answer(Supplier<Object> question) {
    try {
      return question.get();
    } catch (InputException e) {
      return InputException.class;
    }
  }
}
