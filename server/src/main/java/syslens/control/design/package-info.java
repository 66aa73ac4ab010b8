/** Building systems from systems, and designing controllers for them. */
@NullMarked
package syslens.control.design;

import org.jspecify.annotations.NullMarked;
