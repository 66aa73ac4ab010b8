package syslens.parametric.step;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import syslens.control.LinearSystem;
import syslens.control.metrics.Channel;
import syslens.control.metrics.Overshoot;
import syslens.math.Caveat;
import syslens.math.MathException;
import syslens.math.ball.Decimals;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Precision;
import syslens.math.ball.Scalar;
import syslens.math.ball.Stability;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Formula;

/** The certified step response at points in the parameters. It, never the approximant, decides what exists. */
final class TrueResponse {
    private static final int BITS = 64;
    private static final int COEFFICIENT_DIGITS = 17;
    private static final int MOST_PARAMETERS = 8;
    private static final String VARIABLE = PadeResponse.VARIABLE;

    private final LinearSystem system;
    private final Formula given;
    private final RationalFunction transfer;
    private final Map<Map<String, Rational>, Optional<Crest>> known = new ConcurrentHashMap<>();

    private TrueResponse(LinearSystem system, Formula given, RationalFunction transfer) {
        this.system = system;
        this.given = given;
        this.transfer = transfer;
    }

    /** Refuses a system that the method does not cover. */
    static TrueResponse of(LinearSystem system, Box box) {
        requireCovered(system, box);
        Formula given = system.transferMatrix().get(0, 0);
        RationalFunction transfer = given.withoutSampledError()
                .mapCoefficients(TrueResponse::nearbyDecimal)
                .rationalFunction()
                .orElseThrow(() -> new MathException(
                        "not-rational",
                        "The entries must be real and rational in the parameters. Make a function of one, such as its"
                                + " square root, the parameter."));
        if (transfer.numerator().degree(VARIABLE) > transfer.denominator().degree(VARIABLE)) {
            throw new MathException(
                    "improper-system", "The transfer function is improper, so the step response holds an impulse.");
        }
        if (transfer.denominator().substitute(box.nominal()).isZero()) {
            throw new MathException(
                    "division-by-zero",
                    "The transfer function does not exist at " + Box.describe(box.nominal())
                            + ". Choose other nominal values.");
        }
        return new TrueResponse(system, given, transfer);
    }

    private static void requireCovered(LinearSystem system, Box box) {
        if (system.isDiscrete()) {
            throw new MathException(
                    "not-continuous", "The times of a discrete system move in steps, so they have no formula.");
        }
        if (!system.isSingleChannel()) {
            throw new MathException(
                    "shape-mismatch",
                    "This needs one input and one output, but the system has " + system.inputs() + " and "
                            + system.outputs() + ". Choose a channel, as in sys(1, 1).");
        }
        if (box.symbols().size() > MOST_PARAMETERS) {
            throw new MathException(
                    "too-large",
                    "The system has " + box.symbols().size() + " parameters; the limit is " + MOST_PARAMETERS
                            + ". Give some of them values with subs.");
        }
    }

    /** The formulas are estimates anyway, so an enclosed coefficient gives way to a decimal. */
    private static Scalar nearbyDecimal(Scalar coefficient) {
        if (coefficient.isExact() || !coefficient.isReal()) {
            return coefficient;
        }
        return coefficient.containsZero()
                ? Scalar.ZERO
                : Scalar.of(Rational.of(new BigDecimal(Decimals.significant(coefficient.re(), COEFFICIENT_DIGITS)
                        .text())));
    }

    /** The system with every mode, those that the response does not show included. */
    LinearSystem system() {
        return system;
    }

    /** The transfer function in lowest terms. */
    RationalFunction transfer() {
        return transfer;
    }

    Formula finalValue() {
        return given.substitute(VARIABLE, Formula.ZERO);
    }

    /** The first crossing and the peak; nothing unless the response settles, and passes its final value after time 0. */
    Optional<Crest> at(Map<String, Rational> point) {
        return known.computeIfAbsent(point, this::crest);
    }

    /** Works out, on all cores, what {@link #at} will be asked. */
    void prepare(List<Map<String, Rational>> points) {
        List<Map<String, Rational>> unseen =
                points.stream().filter(point -> !known.containsKey(point)).toList();
        List<Optional<Crest>> crests = Cores.map(unseen, this::crest);
        for (int i = 0; i < unseen.size(); i++) {
            known.put(unseen.get(i), crests.get(i));
        }
    }

    private Optional<Crest> crest(Map<String, Rational> point) {
        return overshoot(point)
                .filter(found -> found.fullRiseTime().isPositive())
                .map(found -> new Crest(
                        found.fullRiseTime().doubleValue(),
                        found.peakTime().doubleValue(),
                        found.peak().doubleValue()));
    }

    private Optional<Overshoot> overshoot(Map<String, Rational> point) {
        if (!settles(point)) {
            return Optional.empty();
        }
        Channel channel = Channel.of(Polynomial.of(numeratorAt(point)), Polynomial.of(denominatorAt(point)));
        return Precision.with(BITS, () -> Overshoot.of(channel));
    }

    boolean settles(Map<String, Rational> point) {
        RationalPolynomial denominator = denominatorAt(point);
        return !denominator.isZero() && Stability.isHurwitz(denominator);
    }

    /** Why there are no formulas for the times and the peak about a point, if there are none. */
    Optional<Caveat> obstacle(Map<String, Rational> point) {
        String where = "At " + Box.describe(point);
        String lacking = ", so there is no rise time, peak time or peak.";
        RationalPolynomial denominator = denominatorAt(point);
        if (denominator.coefficient(0).isZero()) {
            return Optional.of(new Caveat(
                    "no-final-value", where + " A is singular: with a pole at 0 there is no final value" + lacking));
        }
        if (!settles(point)) {
            return Optional.of(new Caveat("no-final-value", where + " the system is not stable" + lacking));
        }
        if (denominator.degree() < transfer.denominator().degree(VARIABLE)) {
            return Optional.of(new Caveat(
                    "singular-point",
                    where + " the order of the system drops, so nothing can be expanded about that point."));
        }
        if (at(point).isPresent()) {
            return Optional.empty();
        }
        String problem = numeratorAt(point).coefficient(0).isZero()
                ? " the final value is 0"
                : overshoot(point).isPresent()
                        ? " the response starts at or beyond its final value"
                        : " the response has no overshoot";
        return Optional.of(new Caveat("no-overshoot", where + problem + lacking));
    }

    RationalPolynomial numeratorAt(Map<String, Rational> point) {
        return inVariable(transfer.numerator(), point);
    }

    RationalPolynomial denominatorAt(Map<String, Rational> point) {
        return inVariable(transfer.denominator(), point);
    }

    private static RationalPolynomial inVariable(MultiPolynomial polynomial, Map<String, Rational> point) {
        return polynomial.substitute(point).univariate(VARIABLE).orElseThrow();
    }
}
