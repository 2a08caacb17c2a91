/**
 * The supervisor's bookkeeping: which order comes next, and which worker of which machine takes it.
 */
@Internal
@NullMarked
package endemic.runtime.schedule;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
