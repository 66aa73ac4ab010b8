package syslens.parametric;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.RealRoots;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.SampledError;
import syslens.math.formula.SampledError.Range;
import syslens.parametric.Feasibility.Event;
import syslens.parametric.Feasibility.Event.Kind;

/** The left side of a comparison less its right side, as a function of one parameter. */
final class Difference {
    /** Up to this degree all roots are found, which shows the rational ones as exact. */
    private static final int LOW_DEGREE = 20;

    private static final int SAMPLES = 512;
    private static final int HALVINGS = 60;
    private static final int SLOPE_STEP_BITS = 24;

    private final Formula left;
    private final Formula right;
    private final String symbol;
    private final Formula numerator;
    private final Formula denominator;
    private final Optional<SampledError> error;
    private boolean unsure;

    Difference(Formula left, Formula right, String symbol) {
        Formula difference = left.subtract(right);
        this.left = left.withoutSampledError();
        this.right = right.withoutSampledError();
        this.symbol = symbol;
        this.numerator = difference.withoutSampledError().numerator();
        this.denominator = difference.withoutSampledError().denominator();
        this.error = difference.sampledError();
    }

    boolean isRational() {
        return left.isRationalIn(symbol) && right.isRationalIn(symbol);
    }

    /** Whether some sign that was asked for could not be proven. */
    boolean wasUnsure() {
        return unsure;
    }

    void addBreakpoints(Breakpoints<Event> breakpoints, Optional<Range> range) {
        if (isComplex(range)) {
            throw new MathException("not-real", "The sides of this comparison are complex. Compare real formulas.");
        }
        if (!isRational()) {
            sample(breakpoints, range.orElseThrow(this::needsRange));
            return;
        }
        addZeros(numerator, Kind.SIDES_MEET, breakpoints, range);
        Stream.of(left, right)
                .map(Formula::denominator)
                .distinct()
                .forEach(denominator -> addZeros(denominator, Kind.NO_VALUE, breakpoints, range));
    }

    /** A function, such as {@code abs}, can make a real value of complex coefficients. */
    private boolean isComplex(Optional<Range> range) {
        return !(left.isReal() && right.isReal())
                && (isRational()
                        || range.filter(ends -> valueAt(Real.of(ends.at(1, SAMPLES - 1)))
                                        .isEmpty())
                                .isPresent());
    }

    private MathException needsRange() {
        return new MathException(
                "no-range",
                "This condition is not rational in " + symbol
                        + ", so it is searched by sampling. Declare a range, as in" + " 'param " + symbol
                        + " = 1 in [0, 10]'.");
    }

    private void addZeros(Formula formula, Kind kind, Breakpoints<Event> breakpoints, Optional<Range> range) {
        Polynomial polynomial = formula.rationalFunction()
                .map(exact -> Formula.of(exact.numerator().primitive()))
                .orElse(formula)
                .polynomial(symbol)
                .orElseThrow();
        Optional<RationalPolynomial> exact = polynomial.exact();
        RealZeros zeros = exact.isPresent() && range.isPresent() && polynomial.degree() > LOW_DEGREE
                ? new RealZeros(
                        IntervalRoots.between(
                                exact.get(), range.get().low(), range.get().high()),
                        Trust.EXACT)
                : RealZeros.of(polynomial);
        breakpoints.add(zeros, exact, Event.of(kind, this));
    }

    /** Finds where the sign changes, or a value begins or ends, between evenly spaced samples. */
    private void sample(Breakpoints<Event> breakpoints, Range range) {
        Rational before = range.low();
        OptionalInt signBefore = signAt(Real.of(before));
        for (int step = 1; step <= SAMPLES; step++) {
            Rational after = range.at(step, SAMPLES);
            OptionalInt signAfter = signAt(Real.of(after));
            if (!signAfter.equals(signBefore)) {
                Real point = change(before, after);
                breakpoints.add(
                        new RealZeros(List.of(point), Trust.ESTIMATED), Optional.empty(), eventAt(point, range));
            }
            before = after;
            signBefore = signAfter;
        }
        unsure = true;
    }

    /** Tells a zero from a pole, and both from the edge of a function's domain, where the comparison is just made. */
    private Event eventAt(Real point, Range range) {
        Optional<Real> value = valueAt(point);
        Magnitude typical = IntStream.rangeClosed(0, 2)
                .mapToObj(step -> valueAt(Real.of(range.at(step, 2))))
                .flatMap(Optional::stream)
                .map(Real::magnitude)
                .reduce(Magnitude.ZERO, Magnitude::max);
        boolean meet = value.filter(found -> found.magnitude().isAtMost(typical.scale(-HALVINGS / 2)))
                .isPresent();
        Kind otherwise = value.isPresent() && point.isExact() ? Kind.DOMAIN_ENDS : Kind.NO_VALUE;
        return Event.of(meet ? Kind.SIDES_MEET : otherwise, this);
    }

    private Real change(Rational from, Rational to) {
        OptionalInt start = signAt(Real.of(from));
        Rational low = from;
        Rational high = to;
        for (int i = 0; i < HALVINGS; i++) {
            Rational middle = low.add(high).scale(-1);
            if (signAt(Real.of(middle)).equals(start)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Rational simplest = RealRoots.simplestBetween(low, high);
        return low.equals(from) || high.equals(to) || simplest.denominator().bitLength() < HALVINGS / 3
                ? Real.of(simplest)
                : Real.between(Real.of(low), Real.of(high));
    }

    /** The sign of the formula as written, or nothing where it has no real value. */
    OptionalInt signAt(Real point) {
        Optional<Real> value = valueAt(point);
        if (value.isEmpty()) {
            return OptionalInt.empty();
        }
        unsure |= value.get().containsZero() && !value.get().isZero();
        return OptionalInt.of(value.get().containsZero() ? 0 : value.get().midpointSign());
    }

    private Optional<Real> valueAt(Real point) {
        try {
            // An exact argument keeps a formula of high degree from losing every digit to cancellation.
            Scalar argument = Scalar.of(point.midpoint());
            Scalar value = numerator
                    .evaluate(symbol, argument)
                    .rounded()
                    .divide(denominator.evaluate(symbol, argument).rounded());
            return value.im().containsZero() ? Optional.of(value.re()) : Optional.empty();
        } catch (MathException noValue) {
            Budget.check();
            return Optional.empty();
        }
    }

    /** How far the sampled error can move a zero: the distance at which the formula has grown to that error. */
    Magnitude shiftOfZero(Real zero) {
        if (error.isEmpty() || error.get().error().isZero()) {
            return Magnitude.ZERO;
        }
        Range range = error.get().ranges().get(symbol);
        Rational width = range == null ? Rational.ONE : range.width();
        Rational step = width.scale(-SLOPE_STEP_BITS);
        Rational near = RealRoots.simplestBetween(
                zero.midpoint().subtract(step), zero.midpoint().add(step));
        Magnitude whole = Real.of(width).magnitude();
        return valueAt(Real.of(near.add(step)))
                .flatMap(after -> valueAt(Real.of(near)).map(after::subtract))
                .filter(rise -> !rise.containsZero())
                .map(rise ->
                        error.get().error().multiply(Real.of(step).divide(rise).magnitude()))
                .orElse(whole)
                .min(whole);
    }
}
