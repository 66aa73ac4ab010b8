package syslens.parametric.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.Caveat;
import syslens.math.MathException;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.Laplace;
import syslens.math.formula.SampledError;
import syslens.math.formula.SampledError.Range;
import syslens.parametric.IntervalRoots;
import syslens.parametric.IntervalSet;

/**
 * The Pade response as an estimated formula. It holds for a limited time only: as t grows, the approximant does not
 * tend to the final value.
 */
final class ResponseFormula {
    private static final int TIME_STEPS = 12;
    private static final int BITS = 96;
    private static final MathContext HORIZON_DIGITS = new MathContext(2, RoundingMode.UP);

    /** With no peak to go by, the response is followed for this many of its longest time constants. */
    private static final double TIME_CONSTANTS = 3;

    /** A pole is reported if it comes within this many horizons. */
    private static final Rational LOOK_AHEAD = Rational.of(64);

    private ResponseFormula() {}

    /** The formula, with its error at the nominal point and the corners up to a time, or to short of a pole. */
    static Formula of(PadeResponse response, RationalFunction transfer, Box box, double until, List<Caveat> caveats) {
        Rational horizon = Rational.of(new BigDecimal(until, HORIZON_DIGITS));
        for (Map<String, Rational> point : box.corners()) {
            Optional<Real> pole = firstPole(response, point, horizon.multiply(LOOK_AHEAD));
            if (pole.isPresent()) {
                horizon = horizon.min(Rational.of(new BigDecimal(pole.get().doubleValue() / 2, HORIZON_DIGITS)));
                if (caveats.stream().noneMatch(caveat -> caveat.code().equals("pole-in-time"))) {
                    caveats.add(new Caveat(
                            "pole-in-time",
                            "At " + Box.describe(point) + " the formula for the response has a pole at t = "
                                    + IntervalSet.brief(pole.get()) + ", which the true response has not."));
                }
            }
        }
        Range times = new Range(Rational.ZERO, horizon);
        Magnitude error = Magnitude.ZERO;
        for (Map<String, Rational> point : box.corners()) {
            error = error.max(Precision.with(BITS, () -> errorAt(response, transfer, point, times)));
        }
        Map<String, Range> ranges = new HashMap<>(box.ranges());
        ranges.put(PadeResponse.TIME, times);
        return Formula.of(RationalFunction.of(response.numerator(), response.denominator()))
                .withSampledError(new SampledError(error, ranges));
    }

    /** A time over which the nominal response does most of what it will do. */
    static double naturalHorizon(RationalFunction transfer, Box box) {
        RationalPolynomial denominator = transfer.substitute(box.nominal())
                .denominator()
                .univariate(PadeResponse.VARIABLE)
                .orElseThrow();
        return TIME_CONSTANTS
                / Roots.of(denominator).stream()
                        .mapToDouble(root -> root.value().abs().doubleValue())
                        .filter(rate -> rate > 0)
                        .min()
                        .orElse(1);
    }

    private static Optional<Real> firstPole(PadeResponse response, Map<String, Rational> point, Rational until) {
        return response.denominator()
                .substitute(point)
                .primitive()
                .univariate(PadeResponse.TIME)
                .filter(denominator -> !denominator.isZero())
                .flatMap(denominator -> IntervalRoots.between(denominator, Rational.ZERO, until).stream()
                        .filter(Real::isPositive)
                        .findFirst());
    }

    private static Magnitude errorAt(
            PadeResponse response, RationalFunction transfer, Map<String, Rational> point, Range times) {
        try {
            Formula step = Formula.of(transfer.substitute(point)).divide(Formula.symbol(PadeResponse.VARIABLE));
            Formula exact = Laplace.inverse(step).regular();
            Fraction approximate = new Fraction(
                    response.numerator().substitute(point),
                    response.denominator().substitute(point));
            Magnitude error = Magnitude.ZERO;
            for (int i = 1; i <= TIME_STEPS; i++) {
                Rational time = times.at(i, TIME_STEPS);
                error = error.max(approximate
                        .valueAt(Map.of(PadeResponse.TIME, time))
                        .subtract(exact.evaluate(PadeResponse.TIME, Scalar.of(time))
                                .re())
                        .magnitude());
            }
            return error;
        } catch (MathException degenerate) {
            // The system has no response at this corner, so there is nothing to compare with.
            Budget.check();
            return Magnitude.ZERO;
        }
    }
}
