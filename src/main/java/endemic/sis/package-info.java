/**
 * The continuous-time SIS process on a graph. The recovery rate is 1 and λ is the rate per edge.
 */
@Internal
@NullMarked
package endemic.sis;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
