/** The open files, and when each is analysed and evaluated. */
@NullMarked
package syslens.lsp.documents;

import org.jspecify.annotations.NullMarked;
