/** The features that show results beside the text. */
@NullMarked
package syslens.ide.results;

import org.jspecify.annotations.NullMarked;
