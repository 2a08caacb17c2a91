/** From the network section of an experiment to the graphs that it describes. */
@Internal
@NullMarked
package endemic.network;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
