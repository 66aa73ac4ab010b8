/** The kinds of value that an expression can have. */
@NullMarked
package syslens.eval.value;

import org.jspecify.annotations.NullMarked;
