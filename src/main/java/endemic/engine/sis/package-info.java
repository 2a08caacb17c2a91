/** The SIS process in continuous time on a graph, and its kin with other rates and stages. */
@Internal
@NullMarked
package endemic.engine.sis;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
