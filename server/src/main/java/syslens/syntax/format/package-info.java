/** Lays out {@code .sys} text by changing only its white space. */
@NullMarked
package syslens.syntax.format;

import org.jspecify.annotations.NullMarked;
