/** Turns {@code .sys} text into an immutable tree with spans and diagnostics. */
@NullMarked
package syslens.syntax;

import org.jspecify.annotations.NullMarked;
