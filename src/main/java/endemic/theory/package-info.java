/** The papers' predictions, as functions of a graph or of its degrees. */
@Internal
@NullMarked
package endemic.theory;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
