package syslens.expm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import syslens.expm.auto.AutoExponential;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.SampledError.Range;

/**
 * Kucherov's method: the Taylor polynomial {@code F_N}, with N from one of the {@link TaylorBounds}, is divided by the
 * characteristic polynomial, and the remainder is evaluated at M. By Cayley-Hamilton that is {@code F_N(M)}, from no
 * power above {@code M^(n-1)}. The sum cancels about {@code 1.44 |M|} bits, which the working precision makes up for.
 *
 * @param degree N, if it is not to be chosen from the tolerance
 * @param tolerance the absolute error that the result may have
 * @param powerBound whether N comes from the norm of a power of M, not from a power of its norm
 * @param scale the method is applied to {@code M / scale}, and the result raised to that power
 */
public record Taylor(OptionalInt degree, Magnitude tolerance, boolean powerBound, long scale)
        implements ExponentialMethod {
    /** The highest degree that may be asked for. */
    public static final int MOST_DEGREE = TaylorBounds.MOST_DEGREE;

    /** The tolerance if none is given, 1e-13. */
    public static final Magnitude DEFAULT_TOLERANCE = Magnitude.of(Math.nextDown(1e-13));

    /** Beyond this size, polynomials and determinants that only describe the result are left out. */
    private static final int DESCRIBED_STATES = 24;

    private static final int MOST_TIGHTENINGS = 6;

    public Taylor {
        if (degree.orElse(0) < 0 || tolerance.isZero() || scale < 1) {
            throw new IllegalArgumentException(
                    "The degree cannot be negative; the tolerance and the scale are positive");
        }
    }

    public static Taylor ofDegree(int degree) {
        return new Taylor(OptionalInt.of(degree), DEFAULT_TOLERANCE, false, 1);
    }

    @Override
    public String name() {
        return "taylor";
    }

    @Override
    public Computed<Matrix> apply(Matrix matrix, int digits) {
        Exponential.requireSquare(matrix.rows(), matrix.columns());
        Matrix scaled = matrix.divide(Scalar.of(scale));
        TaylorBounds bounds = new TaylorBounds(scaled, scale);
        if (degree.isPresent()) {
            return ofDegree(matrix, bounds, degree.getAsInt(), TrueError.workingDigits(digits));
        }
        // The tolerance is absolute, so a large result needs that many more digits.
        double logSize = Exponential.normwise(matrix, 1).value().largest().log2();
        double needed = Math.max(0, logSize - tolerance.log2()) / AutoExponential.BITS_PER_DIGIT + 8;
        Limits.require(
                needed, 20L * Limits.DIGITS, "The number of digits that this absolute tolerance asks of the result");
        int working = Math.max(TrueError.workingDigits(digits), (int) needed);
        Magnitude stepTolerance = scale == 1 ? tolerance : stepTolerance(logSize);
        for (int tightenings = 0; ; tightenings++) {
            Computed<Matrix> result = ofDegree(matrix, bounds, degreeFor(bounds, stepTolerance), working);
            Magnitude reached = result.value().bound();
            if (reached.isAtMost(tolerance)) {
                return result;
            }
            if (tightenings == MOST_TIGHTENINGS || (scale == 1 && tightenings > 0)) {
                return result.withCaveat(
                        "tolerance-not-met",
                        "The error is proven only to be below " + reached
                                + ", because the entries of the matrix are known only to within " + matrix.bound()
                                + ".");
            }
            // Raising to a power amplifies the error of a step by a factor that shows only afterwards.
            stepTolerance = stepTolerance
                    .multiply(tolerance.divide(reached).max(Magnitude.powerOfTwo((long) (-4.0 * working))))
                    .scale(-2);
        }
    }

    /** A first guess, from relative errors that add up over the steps. */
    private Magnitude stepTolerance(double logSize) {
        double logRelative = Math.min(0, tolerance.log2() - logSize);
        double logStepSize = Math.max(logSize / (double) scale, -Precision.DEFAULT_BITS);
        return Magnitude.powerOfTwo((long) Math.floor(logRelative + logStepSize))
                .divide(Magnitude.of((double) scale));
    }

    private int degreeFor(TaylorBounds bounds, Magnitude stepTolerance) {
        return powerBound ? bounds.powerDegree(stepTolerance) : bounds.aprioriDegree(stepTolerance);
    }

    private Computed<Matrix> ofDegree(Matrix matrix, TaylorBounds bounds, int chosen, int digits) {
        Matrix scaled = matrix.divide(Scalar.of(scale));
        boolean described = matrix.rows() <= DESCRIBED_STATES;
        boolean reduces = chosen >= matrix.rows();
        Polynomial exact =
                scaled.isExact() && (described || reduces) ? MatrixPolynomials.characteristic(scaled) : Polynomial.ZERO;
        double lostBits = Math.min(bounds.cancellingBits(), 4.0 * chosen);
        Computed<Matrix> value = Refinement.of(matrix, digits, lostBits, () -> {
            Polynomial characteristic =
                    exact.isZero() && (described || reduces) ? MatrixPolynomials.characteristic(scaled) : exact;
            Polynomial remainder = reduces ? remainder(chosen, characteristic) : Polynomial.of(polynomial(chosen));
            Matrix step = MatrixPolynomials.evaluate(remainder, MatrixPolynomials.rounded(scaled));
            Computed<Matrix> result =
                    Computed.by(name(), MatrixPolynomials.power(step, scale)).withDetail("degree", chosen);
            result = scale == 1 ? result : result.withDetail("scale", scale);
            result = characteristic.isZero() ? result : result.withDetail("characteristic_polynomial", characteristic);
            result = result.withDetail("remainder_polynomial", remainder)
                    .withDetail("apriori_bound", bounds.apriori(chosen))
                    .withDetail("power_bound", bounds.power(chosen));
            return described ? withGap(result, step, scaled) : result;
        });
        return TrueError.around(value, matrix, digits);
    }

    /** {@code F_N} modulo a monic polynomial, by Horner's rule with a step of long division after each power. */
    private static Polynomial remainder(int degree, Polynomial monic) {
        int size = monic.degree();
        List<Scalar> divisor = monic.rounded().coefficients();
        Scalar[] rest = new Scalar[size];
        Arrays.fill(rest, Scalar.ZERO);
        for (int power = degree; power >= 0 && size > 0; power--) {
            Budget.check();
            Real weight = Real.of(power + 1L);
            Scalar top = rest[size - 1];
            for (int j = size - 1; j >= 0; j--) {
                rest[j] = (j == 0 ? Scalar.ZERO : rest[j - 1])
                        .subtract(top.multiply(divisor.get(j)))
                        .divide(weight);
            }
            rest[0] = rest[0].add(Scalar.ONE.rounded());
        }
        return Polynomial.of(rest);
    }

    /** {@code F_N} itself. */
    static RationalPolynomial polynomial(int degree) {
        List<Rational> coefficients = new ArrayList<>(List.of(Rational.ONE));
        for (int power = 1; power <= degree; power++) {
            coefficients.add(coefficients.get(power - 1).divide(Rational.of(power)));
        }
        return RationalPolynomial.of(coefficients);
    }

    /** The paper's diagnostic: the true exponential has {@code det exp(M) = exp(tr M)}. */
    private static Computed<Matrix> withGap(Computed<Matrix> result, Matrix step, Matrix scaled) {
        try {
            Scalar gap = LinearAlgebra.determinant(step).subtract(Elementary.exp(LinearAlgebra.trace(scaled)));
            return result.withDetail("det_trace_gap", gap.abs())
                    .withDetail("det_trace_gap_note", "no bound: the error may be larger or smaller");
        } catch (MathException beyondRange) {
            Budget.check();
            return result;
        }
    }

    /** A polynomial in the time, whose degree, unless given, meets the tolerance of a step at the end of the range. */
    @Override
    public Computed<FormulaMatrix> formula(FormulaMatrix matrix, Domain domain, int digits) {
        int chosen = degree.orElseGet(() -> {
            Flow flow = Flow.of(matrix, domain);
            Matrix a = flow.numbers().divide(Scalar.of(scale));
            String symbol = flow.time().symbols().get(0);
            Range range =
                    FormulaSampling.ranges(matrix, domain).values().iterator().next();
            Magnitude stepTolerance = tolerance.divide(Magnitude.of((double) scale));
            return Stream.of(range.low(), range.high())
                    .map(end -> a.multiply(flow.time().evaluate(symbol, Scalar.of(end))))
                    .mapToInt(end -> degreeFor(new TaylorBounds(end, scale), stepTolerance))
                    .max()
                    .orElseThrow();
        });
        Limits.require((double) chosen * scale, Limits.DEGREE, "The degree of this formula");
        FormulaMatrix step = MatrixPolynomials.evaluate(polynomial(chosen), matrix.divide(Formula.of(scale)));
        Computed<FormulaMatrix> result =
                Computed.by(name(), FormulaAlgebra.power(step, scale)).withDetail("degree", chosen);
        return FormulaSampling.measure(result, matrix, domain);
    }
}
