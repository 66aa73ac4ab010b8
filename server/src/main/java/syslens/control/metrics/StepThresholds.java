package syslens.control.metrics;

import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;

/**
 * The levels of the step metrics, as fractions of the final value.
 *
 * @param settlingBand the half-width of the band about the final value
 */
public record StepThresholds(Real riseFrom, Real riseTo, Real settlingBand) {
    public static final StepThresholds USUAL =
            new StepThresholds(Real.of(Rational.of(1, 10)), Real.of(Rational.of(9, 10)), Real.of(Rational.of(1, 50)));

    public StepThresholds {
        if (!riseFrom.isAtLeast(Real.ZERO) || !riseFrom.isLessThan(riseTo) || !Real.ONE.isAtLeast(riseTo)) {
            throw new MathException(
                    "out-of-range", "The rise limits must be two rising fractions from 0 to 1, such as [0.1, 0.9].");
        }
        if (!settlingBand.isPositive() || !settlingBand.isLessThan(Real.ONE)) {
            throw new MathException(
                    "out-of-range", "The settling threshold must be a fraction between 0 and 1, such as 0.02.");
        }
    }
}
