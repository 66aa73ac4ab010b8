/** Plots as SVG and as text. */
@NullMarked
package syslens.render.plot;

import org.jspecify.annotations.NullMarked;
