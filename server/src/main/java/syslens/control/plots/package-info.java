/** Bode, Nyquist, pole-zero and root-locus plots, sampled where they change. */
@NullMarked
package syslens.control.plots;

import org.jspecify.annotations.NullMarked;
