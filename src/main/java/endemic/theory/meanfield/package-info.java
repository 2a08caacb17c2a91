/** The mean-field theories of SIS, and the one with reinfection of Wei and Wang 2020. */
@Internal
@NullMarked
package endemic.theory.meanfield;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
