/** The SIS studies that repeat independent runs in true time: lifespan, survival and decay. */
@Internal
@NullMarked
package endemic.study.sis.runs;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
