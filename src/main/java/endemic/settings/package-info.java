/** Experiment files: reading them, checking them and naming their mistakes. */
@Internal
@NullMarked
package endemic.settings;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
