/** Small tools that every layer shares: user errors, binary state and number formats. */
@Internal
@NullMarked
package endemic.support;

import org.jspecify.annotations.NullMarked;
