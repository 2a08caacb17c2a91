/** How machines reach and trust each other. Nothing here knows of tasks. */
@Internal
@NullMarked
package endemic.runtime.cluster;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
