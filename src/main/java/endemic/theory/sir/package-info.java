/** SIR from many seeds: Hasegawa and Nemoto 2016. */
@Internal
@NullMarked
package endemic.theory.sir;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
