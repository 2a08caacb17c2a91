/**
 * What {@code sir-scan} makes of its networks together: averages, finite-size scaling, tables and
 * figures.
 */
@Internal
@NullMarked
package endemic.studies.sir.results;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
