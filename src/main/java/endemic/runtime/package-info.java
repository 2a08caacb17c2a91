/**
 * The four actors that carry an experiment out: supervisor, worker, aggregator and persistence.
 * They know tasks, and no particular study.
 */
@Internal
@NullMarked
package endemic.runtime;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
