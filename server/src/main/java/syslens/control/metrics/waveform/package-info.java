/** Proven crossings and suprema of decaying sums of exponentials, over all time and with no grid. */
@NullMarked
package syslens.control.metrics.waveform;

import org.jspecify.annotations.NullMarked;
