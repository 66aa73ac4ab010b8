/** Operators, indexing, ranges and concatenation, on every kind of value that has them. */
@NullMarked
package syslens.eval.operators;

import org.jspecify.annotations.NullMarked;
