/** The command line. */
@NullMarked
package syslens.cli;

import org.jspecify.annotations.NullMarked;
