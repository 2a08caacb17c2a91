/** Gathers the labels, weights and directions that a reader finds, and builds the graph. */
@Internal
@NullMarked
package endemic.input.collect;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
