/** Means and errors of what independent trials measure. */
@Internal
@NullMarked
package endemic.estimate.trials;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
