/**
 * Scans in which each λ is measured by itself: a given grid, a given sampling time, and stored runs
 * of format 1.
 */
@Internal
@NullMarked
package endemic.studies.sis.points;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
