/** The evaluator: from a parsed file to a result, or a located failure, for each statement. */
@NullMarked
package syslens.eval;

import org.jspecify.annotations.NullMarked;
