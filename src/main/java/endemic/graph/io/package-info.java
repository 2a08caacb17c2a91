/** Readers and writers of network files. */
@Internal
@NullMarked
package endemic.graph.io;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
