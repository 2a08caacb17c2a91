/** Independent runs of the SIS process in true time: their batches, and how many to make. */
@Internal
@NullMarked
package endemic.studies.sis.runs;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
