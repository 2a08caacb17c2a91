/** The commands, and the look of the log. */
@Internal
@NullMarked
package endemic.cli;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
