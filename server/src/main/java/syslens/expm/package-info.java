/** The matrix exponential: a default that proves its digits, and the named methods measured against it. */
@NullMarked
package syslens.expm;

import org.jspecify.annotations.NullMarked;
