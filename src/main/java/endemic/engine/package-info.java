/** The simulations themselves: single-threaded, with no actors, files or settings. */
@Internal
@NullMarked
package endemic.engine;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
