/** What the SIS studies take from the model: its systems, its scales, and its memory. */
@Internal
@NullMarked
package endemic.studies.sis.setup;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
