/** The matrix pencil sE - A: its determinant and resolvent by several methods, its structure and its eigenvalues. */
@NullMarked
package syslens.pencil;

import org.jspecify.annotations.NullMarked;
