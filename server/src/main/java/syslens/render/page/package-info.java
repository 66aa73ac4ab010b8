/** Values arranged for the results panel and the HTML report. */
@NullMarked
package syslens.render.page;

import org.jspecify.annotations.NullMarked;
