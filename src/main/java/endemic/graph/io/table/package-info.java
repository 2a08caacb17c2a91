/**
 * Splits lines into cells, and tells from a sample what kind of table they make and what its
 * columns hold.
 */
@Internal
@NullMarked
package endemic.graph.io.table;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
