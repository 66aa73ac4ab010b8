/** One immutable analysis of a file, and a class for each editor feature that reads it and answers in plain records. */
@NullMarked
package syslens.ide;

import org.jspecify.annotations.NullMarked;
