/** What every output needs of a value: its entries, parts and curves, and the words that go with it. */
@NullMarked
package syslens.render.value;

import org.jspecify.annotations.NullMarked;
