/** Degree-ordered and cumulative merging percolation on one graph. */
@Internal
@NullMarked
package endemic.percolation;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
