/** The immutable graph and its structure: degrees, components and spectrum. */
@Internal
@NullMarked
package endemic.graph;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
