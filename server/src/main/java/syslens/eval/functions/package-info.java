/** The built-in functions, by topic. Each reads its arguments, calls the mathematics and wraps the answer. */
@NullMarked
package syslens.eval.functions;

import org.jspecify.annotations.NullMarked;
