/** Real and complex numbers with proven error bounds, their elementary functions, polynomials and roots. */
@NullMarked
package syslens.math.ball;

import org.jspecify.annotations.NullMarked;
