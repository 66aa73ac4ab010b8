/** Values and diagnostics in monospaced text, for terminals and hovers. */
@NullMarked
package syslens.render.monospace;

import org.jspecify.annotations.NullMarked;
