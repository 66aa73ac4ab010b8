/** Which digits of a number or a formula are written, and how. */
@NullMarked
package syslens.render.digits;

import org.jspecify.annotations.NullMarked;
