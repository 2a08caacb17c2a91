/** Active domains, the Griffiths phase and degree-ordered percolation: Lee, Shim and Noh 2013. */
@Internal
@NullMarked
package endemic.theory.griffiths;

import endemic.support.Internal;
import org.jspecify.annotations.NullMarked;
