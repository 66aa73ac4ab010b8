/** Measures Syslens as a user meets it, beside the tools that it is compared with. */
@NullMarked
package syslens.bench;

import org.jspecify.annotations.NullMarked;
