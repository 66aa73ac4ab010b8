/** The editor at the other end: what it can do, its settings, and the messages sent to it. */
@NullMarked
package syslens.lsp.client;

import org.jspecify.annotations.NullMarked;
