/**
 * The chains of a scan: their tasks, their jobs and what they show, and the rates that a user
 * gives.
 */
@Internal
@NullMarked
package endemic.studies.sis.points;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
