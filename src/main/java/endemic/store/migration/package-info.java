/**
 * The only package that knows the formats of earlier releases. It turns them into today's in
 * memory.
 */
@Internal
@NullMarked
package endemic.store.migration;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
