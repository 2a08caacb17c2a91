/** Splits lines into cells, and tells what the text of a cell stands for. */
@Internal
@NullMarked
package endemic.input.cells;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
