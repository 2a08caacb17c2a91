/** The search for the peaks of χ that {@code lambda = auto} makes. */
@Internal
@NullMarked
package endemic.studies.sis.search;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
