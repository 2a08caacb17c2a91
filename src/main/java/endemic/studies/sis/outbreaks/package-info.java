/** The studies {@code sis-lifespan} and {@code sis-survival}: how long outbreaks last. */
@Internal
@NullMarked
package endemic.studies.sis.outbreaks;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
