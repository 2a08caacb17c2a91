/** What is wrong or doubtful in a file, and the settings that may mend it. */
@Internal
@NullMarked
package endemic.input.problem;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
