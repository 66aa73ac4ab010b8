/** Numeric matrices whose entries carry their own bounds, with their products, solutions and decompositions. */
@NullMarked
package syslens.math.dense;

import org.jspecify.annotations.NullMarked;
