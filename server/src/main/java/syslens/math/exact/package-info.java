/** Rational numbers, and the polynomials and matrices made of them, with no rounding anywhere. */
@NullMarked
package syslens.math.exact;

import org.jspecify.annotations.NullMarked;
