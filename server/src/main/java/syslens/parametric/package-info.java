/** The values of a parameter at which a system is stable or meets a requirement. */
@NullMarked
package syslens.parametric;

import org.jspecify.annotations.NullMarked;
