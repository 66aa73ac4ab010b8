/** The immutable analysis of a file that every editor feature reads. */
@NullMarked
package syslens.ide.analysis;

import org.jspecify.annotations.NullMarked;
