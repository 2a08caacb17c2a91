/** Degree-ordered and cumulative merging percolation on one graph. */
@Internal
@NullMarked
package endemic.engine.percolation;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
