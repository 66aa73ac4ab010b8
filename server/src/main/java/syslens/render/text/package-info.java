/** Text made safe and laid out for terminals, Markdown and XML. */
@NullMarked
package syslens.render.text;

import org.jspecify.annotations.NullMarked;
