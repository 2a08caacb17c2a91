/** The result directory: its lock, checkpoints, tables and status. */
@Internal
@NullMarked
package endemic.store;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
