/** Integer linear algebra done modulo word-sized primes and put together by the Chinese remainder theorem. */
@NullMarked
package syslens.math.exact.modular;

import org.jspecify.annotations.NullMarked;
