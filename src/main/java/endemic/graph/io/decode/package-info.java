/** From a file to lines of text: archives, compression and character sets. */
@Internal
@NullMarked
package endemic.graph.io.decode;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
