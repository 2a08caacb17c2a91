/** What every study shares: tasks, rounds, jobs and the ledger of finished work. */
@Internal
@NullMarked
package endemic.study;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
