package syslens.parametric.step;

/** The total degrees {@code [L, M]} of a rational formula in the parameters. */
public record Degrees(int numerator, int denominator) {
    @Override
    public String toString() {
        return "[" + numerator + ", " + denominator + "]";
    }
}
