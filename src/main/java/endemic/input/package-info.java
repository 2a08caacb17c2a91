/**
 * From files to graphs and tables of nodes, and from graphs to files. These classes are the entry
 * points: they choose a reader, and put the name of the file to what it finds wrong.
 */
@Internal
@NullMarked
package endemic.input;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
