/** The actors that carry an experiment out. They know tasks, and no particular study. */
@Internal
@NullMarked
package endemic.runtime;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
