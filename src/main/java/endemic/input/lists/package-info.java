/** Readers of plain tables: edge lists, adjacency lists and matrices. */
@Internal
@NullMarked
package endemic.input.lists;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
