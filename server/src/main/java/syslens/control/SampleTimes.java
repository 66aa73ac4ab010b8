package syslens.control;

import java.util.Optional;
import syslens.math.MathException;
import syslens.math.ball.Decimals;
import syslens.math.ball.Real;
import syslens.math.ball.Relation;
import syslens.math.ball.Verdict;
import syslens.math.exact.Rational;

/** The rules for sample times, and for the times at which a discrete system has a value. */
public final class SampleTimes {
    /** A time may miss a sample by this part of itself, as one that was stored as a double does. */
    private static final int ROUNDING_BITS = 48;

    private SampleTimes() {}

    static void requirePositive(Optional<Real> sampleTime) {
        if (sampleTime.isPresent() && !sampleTime.get().isPositive()) {
            throw new MathException("bad-sample-time", "A sample time must be positive.");
        }
    }

    /** Whether both systems are continuous, or have the same sample time. */
    public static Verdict agree(LinearSystem first, LinearSystem second) {
        return first.sampleTime()
                .flatMap(left -> second.sampleTime().map(right -> Relation.EQUAL.decide(left, right)))
                .orElseGet(() -> Verdict.of(first.isDiscrete() == second.isDiscrete()));
    }

    /** How many samples make up a time that is not negative. */
    public static long count(Real time, Real sampleTime) {
        Real ratio = time.divide(sampleTime);
        Rational nearest = Rational.of(ratio.midpoint().round());
        if (nearest.numerator().bitLength() >= ROUNDING_BITS - 8) {
            throw new MathException("too-large", "This time is more than 10^11 samples away.");
        }
        if (!ratio.widen(ratio.magnitude().scale(-ROUNDING_BITS)).contains(Real.of(nearest))) {
            throw new MathException(
                    "between-samples",
                    "A discrete system has values only at multiples of its sample time, "
                            + Decimals.significant(sampleTime, 6).text() + " s; "
                            + Decimals.significant(time, 6).text() + " s is not one.");
        }
        return nearest.numerator().longValueExact();
    }
}
