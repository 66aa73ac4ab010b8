/** The language server: a thin front door from the Language Server Protocol to the editor features. */
@NullMarked
package syslens.lsp;

import org.jspecify.annotations.NullMarked;
