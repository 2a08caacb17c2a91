/** Seeded random streams whose state can be saved. */
@Internal
@NullMarked
package endemic.random;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
