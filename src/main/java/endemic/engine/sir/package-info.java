/**
 * The SIR model: event by event, for a whole grid of infection rates in one pass, and from every
 * node at once.
 */
@Internal
@NullMarked
package endemic.engine.sir;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
