/** The study {@code sir-scan}: both percolation transitions of SIR with many seeds. */
@Internal
@NullMarked
package endemic.studies.sir;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
