/** Draws the figures that studies declare, and writes the page {@code report.html}. */
@Internal
@NullMarked
package endemic.report;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
