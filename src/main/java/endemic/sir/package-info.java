/** The SIR model: event by event, and for a whole grid of infection rates in one pass. */
@Internal
@NullMarked
package endemic.sir;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
