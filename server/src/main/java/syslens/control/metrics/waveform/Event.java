package syslens.control.metrics.waveform;

import syslens.math.ball.Real;

/**
 * The time at which a waveform meets a level.
 *
 * @param proven false if the waveform only comes closer to the level than its enclosure can tell, and may not meet it
 */
public record Event(Real time, boolean proven) {}
