/** Results as data files, and as code for other tools. */
@NullMarked
package syslens.render.export;

import org.jspecify.annotations.NullMarked;
