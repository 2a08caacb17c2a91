/** The stationary law of a count n as a smooth function of a rate, from its level crossings. */
@Internal
@NullMarked
package endemic.estimate.levels;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
