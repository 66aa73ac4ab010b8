package syslens.control;

import syslens.math.Trust;

/** A yes or no about a system. It is estimated where enclosures leave it open and the boundary case was assumed. */
public record Finding(boolean holds, Trust trust) {}
