package syslens.math.ball;

/**
 * A root of a polynomial. For enclosed coefficients a multiplicity above one means a cluster: that many roots lie in
 * the enclosure, and they may or may not coincide.
 */
public record Root(Scalar value, int multiplicity) {}
