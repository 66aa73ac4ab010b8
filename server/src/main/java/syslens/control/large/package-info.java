/** Systems too large for exact arithmetic, in floating point: certified where a residual allows, and else estimated. */
@NullMarked
package syslens.control.large;

import org.jspecify.annotations.NullMarked;
