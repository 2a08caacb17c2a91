/** A run from start to end: its directory, its actors, its progress and its output. */
@Internal
@NullMarked
package endemic.run;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
