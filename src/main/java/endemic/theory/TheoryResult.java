package endemic.theory;

import java.util.Optional;
import java.util.function.Function;

/** What a theory yields: a value, or a sentence that says why there is none. */
public sealed interface TheoryResult<T> {
  record Solved<T>(T result) implements TheoryResult<T> {}

  /** The formula's premises do not hold here. */
  record NotApplicable<T>(String reason) implements TheoryResult<T> {}

  /** The formula applies, but its iteration did not settle. */
  record NotConverged<T>(String reason) implements TheoryResult<T> {}

  static <T> TheoryResult<T> of(T result) {
    return new Solved<>(result);
  }

  default Optional<T> value() {
    return this instanceof Solved<T> solved ? Optional.of(solved.result()) : Optional.empty();
  }

  /** Why there is no value; empty if there is one. */
  default String reason() {
    return "";
  }

  default <U> TheoryResult<U> map(Function<T, U> next) {
    return flatMap(result -> of(next.apply(result)));
  }

  default <U> TheoryResult<U> flatMap(Function<T, TheoryResult<U>> next) {
    if (this instanceof Solved<T> solved) {
      return next.apply(solved.result());
    }
    return this instanceof NotApplicable<T>
        ? new NotApplicable<>(reason())
        : new NotConverged<>(reason());
  }
}
