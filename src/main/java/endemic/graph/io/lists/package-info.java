/** Readers of plain tables: edge lists, adjacency lists and matrices. */
@Internal
@NullMarked
package endemic.graph.io.lists;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
