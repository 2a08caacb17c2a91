/** Readers of the text formats of other programs, and the signs by which each is known. */
@Internal
@NullMarked
package endemic.input.formats;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
