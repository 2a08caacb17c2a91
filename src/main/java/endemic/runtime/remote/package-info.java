/**
 * Workers on other machines: the two ends of their connection to a coordinator, and its messages.
 */
@Internal
@NullMarked
package endemic.runtime.remote;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
