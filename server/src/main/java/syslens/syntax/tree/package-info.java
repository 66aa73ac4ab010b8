/** The immutable tree of a {@code .sys} file. */
@NullMarked
package syslens.syntax.tree;

import org.jspecify.annotations.NullMarked;
