/** Responses in time of continuous and discrete systems of any index: values, closed forms, series, plots and jumps. */
@NullMarked
package syslens.control.response;

import org.jspecify.annotations.NullMarked;
