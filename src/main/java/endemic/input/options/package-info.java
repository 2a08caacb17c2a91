/** What the user says of a file, and what is left to detection. */
@Internal
@NullMarked
package endemic.input.options;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
