/** The numbers that requirements are written in: step metrics, stability margins, bandwidth and system norms. */
@NullMarked
package syslens.control.metrics;

import org.jspecify.annotations.NullMarked;
