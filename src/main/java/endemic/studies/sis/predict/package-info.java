/** The SIS theories for the networks of an experiment: their tasks, columns and thresholds. */
@Internal
@NullMarked
package endemic.studies.sis.predict;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
