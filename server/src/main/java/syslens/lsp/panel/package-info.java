/** Results as the plain data that the results panel draws. */
@NullMarked
package syslens.lsp.panel;

import org.jspecify.annotations.NullMarked;
