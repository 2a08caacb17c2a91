/** The trials of SIR on one network: their settings, their plan, and what they show. */
@Internal
@NullMarked
package endemic.studies.sir.scan;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
