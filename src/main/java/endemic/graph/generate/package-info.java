/** Seeded generators of networks. */
@Internal
@NullMarked
package endemic.graph.generate;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
