/** Linear systems and the questions asked of them: structure, poles and zeros, frequency values and responses. */
@NullMarked
package syslens.control;

import org.jspecify.annotations.NullMarked;
