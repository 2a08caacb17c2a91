package endemic.theory;

import java.util.Optional;
import java.util.function.Function;

/** What a theory yields: a value, or a sentence that says why there is none. */
public sealed interface Outcome<T> {
  record Solved<T>(T result) implements Outcome<T> {}

  /** The formula's premises do not hold here. */
  record NotApplicable<T>(String reason) implements Outcome<T> {}

  /** The formula applies, but its iteration did not settle. */
  record NotConverged<T>(String reason) implements Outcome<T> {}

  static <T> Outcome<T> of(T result) {
    return new Solved<>(result);
  }

  default Optional<T> value() {
    return this instanceof Solved<T> solved ? Optional.of(solved.result()) : Optional.empty();
  }

  /** Why there is no value; empty if there is one. */
  default String reason() {
    return "";
  }

  default <U> Outcome<U> map(Function<T, U> next) {
    return flatMap(result -> of(next.apply(result)));
  }

  default <U> Outcome<U> flatMap(Function<T, Outcome<U>> next) {
    if (this instanceof Solved<T> solved) {
      return next.apply(solved.result());
    }
    return this instanceof NotApplicable<T>
        ? new NotApplicable<>(reason())
        : new NotConverged<>(reason());
  }
}
