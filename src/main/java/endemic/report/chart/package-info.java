/** Lays a figure out, and draws it as SVG or PNG, or describes it for the page to draw. */
@Internal
@NullMarked
package endemic.report.chart;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
