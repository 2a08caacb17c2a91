/** One package for each family of studies: what to simulate, how to plan it, and what to plot. */
@Internal
@NullMarked
package endemic.studies;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
