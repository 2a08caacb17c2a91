package endemic.study.toolkit;

import endemic.study.Order;
import endemic.study.Records;
import java.util.List;
import java.util.Optional;

/**
 * Independent trials on one network, cut into tasks so that more trials keep the earlier ones.
 *
 * @param <S> their sums
 */
public interface Trials<S> {
  /** The orders for the first so many trials. */
  List<Order> orders(int count);

  /** What the records hold of those orders, unless that is nothing. */
  Optional<S> collect(int count, Records records);

  /** The most trials up to a limit that a larger number keeps entirely. */
  int whole(int limit);
}
