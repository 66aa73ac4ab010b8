/** The server's commands, which do the work behind the editors' palettes, lenses and panel. */
@NullMarked
package syslens.lsp.commands;

import org.jspecify.annotations.NullMarked;
