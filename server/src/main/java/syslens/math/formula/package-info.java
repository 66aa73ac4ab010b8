/** Formulas in named symbols, matrices of them, and their Laplace and z-transforms. */
@NullMarked
package syslens.math.formula;

import org.jspecify.annotations.NullMarked;
