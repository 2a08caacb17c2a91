/** The study {@code sis-decay}: the density of infected nodes after full infection. */
@Internal
@NullMarked
package endemic.studies.sis.decay;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
