/** The studies of degree-ordered and of cumulative merging percolation. */
@Internal
@NullMarked
package endemic.study.percolation;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
