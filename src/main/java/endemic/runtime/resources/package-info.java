/** One machine's cores and memory, and the graphs that its workers share. */
@Internal
@NullMarked
package endemic.runtime.resources;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
