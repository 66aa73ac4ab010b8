/** What all the mathematics shares: trust labels, refusals, limits and time budgets. */
@NullMarked
package syslens.math;

import org.jspecify.annotations.NullMarked;
