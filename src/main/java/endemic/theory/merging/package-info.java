/** Cumulative merging percolation: Castellano and Pastor-Satorras 2020. */
@Internal
@NullMarked
package endemic.theory.merging;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
