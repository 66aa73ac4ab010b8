/** The step response, rise time, peak time and peak of a system as formulas in its parameters. */
@NullMarked
package syslens.parametric.step;

import org.jspecify.annotations.NullMarked;
