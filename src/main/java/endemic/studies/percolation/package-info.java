/** The studies of degree-ordered and of cumulative merging percolation. */
@Internal
@NullMarked
package endemic.studies.percolation;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
