/** The studies of the SIS process. */
@Internal
@NullMarked
package endemic.study.sis;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
