/** What a built-in function is, and how it reads its arguments. */
@NullMarked
package syslens.eval.builtin;

import org.jspecify.annotations.NullMarked;
