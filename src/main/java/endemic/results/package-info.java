/** What a study yields: tables, thresholds, warnings and the content of figures. */
@Internal
@NullMarked
package endemic.results;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
