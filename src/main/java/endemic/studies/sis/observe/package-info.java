/** What a quasi-stationary chain shows beyond ρ and χ, from samples of its state at fixed times. */
@Internal
@NullMarked
package endemic.studies.sis.observe;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
