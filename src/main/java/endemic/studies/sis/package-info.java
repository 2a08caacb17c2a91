/** The studies of the SIS process. */
@Internal
@NullMarked
package endemic.studies.sis;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
