/** The standard requests, each a translation between the protocol and one editor feature. */
@NullMarked
package syslens.lsp.features;

import org.jspecify.annotations.NullMarked;
