/** What each name in a file refers to, and the errors that can be found without evaluating. */
@NullMarked
package syslens.eval.names;

import org.jspecify.annotations.NullMarked;
