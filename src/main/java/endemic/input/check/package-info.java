/** Asks whether a table or a graph, as it was read, can be what the user meant. */
@Internal
@NullMarked
package endemic.input.check;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
