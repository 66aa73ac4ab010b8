/** Reads and writes the files in which people keep matrices, and refuses what it cannot read beyond doubt. */
@NullMarked
package syslens.data;

import org.jspecify.annotations.NullMarked;
