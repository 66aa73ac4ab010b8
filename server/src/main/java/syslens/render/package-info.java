/** Values as text, Markdown, LaTeX, HTML, JSON and code for other tools. */
@NullMarked
package syslens.render;

import org.jspecify.annotations.NullMarked;
