/** Tells from a sample of rows what kind of table they make and what its columns hold. */
@Internal
@NullMarked
package endemic.input.table;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
