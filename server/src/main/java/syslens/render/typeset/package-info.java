/** Mathematics as LaTeX and MathML. */
@NullMarked
package syslens.render.typeset;

import org.jspecify.annotations.NullMarked;
