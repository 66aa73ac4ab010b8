/** The features that help while typing. */
@NullMarked
package syslens.ide.typing;

import org.jspecify.annotations.NullMarked;
