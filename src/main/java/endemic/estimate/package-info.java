/** Estimates with errors: the jackknife, correlated series, and fits of lines and peaks. */
@Internal
@NullMarked
package endemic.estimate;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
