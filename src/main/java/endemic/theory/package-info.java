/**
 * The papers' predictions, as functions of a graph or of its degrees: one package for each paper.
 */
@Internal
@NullMarked
package endemic.theory;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
