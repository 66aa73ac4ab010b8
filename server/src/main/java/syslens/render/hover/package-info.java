/** Hovers and inlay hints. */
@NullMarked
package syslens.render.hover;

import org.jspecify.annotations.NullMarked;
