/** JSON-RPC on LSP4J: the table of methods, the protocol's lifecycle, and the threads that answer requests. */
@NullMarked
package syslens.lsp.wire;

import org.jspecify.annotations.NullMarked;
