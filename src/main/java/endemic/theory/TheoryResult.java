package endemic.theory;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * What a theory yields: a value, or a sentence that says why there is none.
 *
 * @param reason empty if there is a value
 */
public record TheoryResult<T>(Optional<T> value, String reason) {
  public static <T> TheoryResult<T> of(T result) {
    return new TheoryResult<>(Optional.of(result), "");
  }

  /** Where the premises of a formula do not hold, or its iteration does not settle. */
  public static <T> TheoryResult<T> none(String reason) {
    return new TheoryResult<>(Optional.empty(), reason);
  }

  public <U> TheoryResult<U> map(Function<T, U> next) {
    return new TheoryResult<>(value.map(next), reason);
  }

  public <U> TheoryResult<U> flatMap(Function<T, TheoryResult<U>> next) {
    return value.map(next).orElse(none(reason));
  }

  /** A number that follows from the value, or NaN. */
  public double number(ToDoubleFunction<T> of) {
    return value.isPresent() ? of.applyAsDouble(value.get()) : Double.NaN;
  }
}
