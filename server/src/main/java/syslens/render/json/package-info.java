/** The JSON of the command line. */
@NullMarked
package syslens.render.json;

import org.jspecify.annotations.NullMarked;
