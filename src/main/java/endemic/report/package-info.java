/** Writes a run's figures and its page, {@code report.html}. */
@Internal
@NullMarked
package endemic.report;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
