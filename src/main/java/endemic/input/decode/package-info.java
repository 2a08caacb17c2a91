/** From a file to text: archives, compression, workbooks, character sets, lines and XML. */
@Internal
@NullMarked
package endemic.input.decode;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
