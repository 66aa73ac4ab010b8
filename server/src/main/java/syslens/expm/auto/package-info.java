/** The ladder of ever more careful scaling and squaring behind the default exponential. */
@NullMarked
package syslens.expm.auto;

import org.jspecify.annotations.NullMarked;
