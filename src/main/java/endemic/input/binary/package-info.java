/** Readers of the arrays of numpy and scipy. */
@Internal
@NullMarked
package endemic.input.binary;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
