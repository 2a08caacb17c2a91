/** The peak of χ from a few long chains, and where their steps tell most about it. */
@Internal
@NullMarked
package endemic.estimate.polynomial;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
