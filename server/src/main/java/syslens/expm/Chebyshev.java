package syslens.expm;

import java.util.Optional;
import syslens.expm.auto.PreciseProduct;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.SampledError.Range;

/**
 * Wu's method: {@code exp(A t) ~ G(A t)}, or, centred on an interval of times with the midpoint c, {@code G(A (t - c))
 * exp(A c)}, where G is the {@link EconomisedFraction}. It beats Pade's fraction of the same degrees only while the
 * eigenvalues of G's argument lie on the segment that G is tuned for, and warns when they do not.
 *
 * @param radiusSquared the square of r in the segment {@code [-r, r]}; negative for a segment of the imaginary axis
 */
public record Chebyshev(int order, Optional<Range> interval, Rational radiusSquared) implements ExponentialMethod {
    /** The code of the warning that the spectrum lies off the tuned segment. */
    public static final String UNTUNED = "spectrum-outside-tuning";

    /** How far, relative to the radius, an eigenvalue may stray unnoticed: a defective one is known no better. */
    private static final double TOLERANCE = 0.01;

    public Chebyshev {
        if (order < 1) {
            throw new IllegalArgumentException("The order is at least 1");
        }
    }

    @Override
    public String name() {
        return "chebyshev";
    }

    /** G, with coprime integer coefficients. */
    public RationalApproximant fraction() {
        return EconomisedFraction.of(order, radiusSquared);
    }

    @Override
    public Computed<Matrix> apply(Matrix matrix, int digits) {
        return apply(matrix, Real.ONE, digits);
    }

    @Override
    public Computed<Matrix> apply(Matrix a, Real time, int digits) {
        Exponential.requireSquare(a.rows(), a.columns());
        RationalApproximant fraction = fraction();
        int working = TrueError.workingDigits(digits);
        Real offset = time.subtract(Real.of(center()));
        Matrix anchor = anchor(a, working);
        try {
            Computed<Matrix> value = Refinement.of(
                    a,
                    working,
                    0,
                    () -> account(PreciseProduct.of(fraction.at(a.multiply(Scalar.of(offset))), anchor), fraction));
            return warned(TrueError.around(value, a.multiply(Scalar.of(time)), working), a, offset.doubleValue());
        } catch (MathException refusal) {
            throw RationalApproximant.explain(refusal, name(), "Choose another order or radius.");
        }
    }

    @Override
    public Computed<FormulaMatrix> formula(FormulaMatrix matrix, Domain domain, int digits) {
        Flow flow = Flow.of(matrix, domain);
        Matrix a = flow.numbers();
        RationalApproximant fraction = fraction();
        FormulaMatrix inT = fraction.at(flow.a().multiply(Flow.T.subtract(Formula.of(center()))))
                .multiply(FormulaMatrix.of(anchor(a, TrueError.workingDigits(digits))));
        Range times = interval.orElseGet(() -> FormulaSampling.naturalTimes(a));
        Domain sampled = domain;
        for (String symbol : flow.time().symbols()) {
            sampled = domain.ranges().containsKey(symbol) ? sampled : sampled.withRange(symbol, times);
        }
        Computed<FormulaMatrix> result = FormulaSampling.measure(account(flow.at(inT), fraction), matrix, sampled);
        return warned(result, a, times.high().subtract(center()).doubleValue());
    }

    private Rational center() {
        return interval.map(range -> range.at(1, 2)).orElse(Rational.ZERO);
    }

    private Matrix anchor(Matrix a, int digits) {
        return Exponential.normwise(a.multiply(Scalar.of(center())), digits).value();
    }

    private <T> Computed<T> account(T value, RationalApproximant fraction) {
        return Computed.by(name(), value)
                .withDetail("order", order)
                .withDetail("form", interval.isPresent() ? "centred" : "direct")
                .withDetail("numerator", MatrixPolynomials.inZ(fraction.numerator()))
                .withDetail("denominator", MatrixPolynomials.inZ(fraction.denominator()));
    }

    /** Looks at the eigenvalues of A times the offset from the centre, or times half the interval if that is more. */
    private <T> Computed<T> warned(Computed<T> result, Matrix a, double offset) {
        if (radiusSquared.isZero() || a.isEmpty()) {
            return result;
        }
        double reach = Math.max(
                Math.abs(offset),
                interval.map(range -> range.width().doubleValue() / 2).orElse(0.0));
        double radius = Math.sqrt(Math.abs(radiusSquared.doubleValue()));
        boolean imaginary = radiusSquared.signum() < 0;
        Matrix eigenvalues = Eigenvalues.of(a).value();
        double along = 0;
        double across = 0;
        for (int i = 0; i < eigenvalues.rows(); i++) {
            Scalar eigenvalue = eigenvalues.get(i, 0);
            along = Math.max(along, reach * Math.abs((imaginary ? eigenvalue.im() : eigenvalue.re()).doubleValue()));
            across = Math.max(across, reach * Math.abs((imaginary ? eigenvalue.re() : eigenvalue.im()).doubleValue()));
        }
        if (along <= radius * (1 + TOLERANCE) && across <= radius * TOLERANCE) {
            return result;
        }
        String unit = imaginary ? "i" : "";
        String otherUnit = imaginary ? "" : "i";
        String better = across > along ? brief(across) + otherUnit : brief(along) + unit;
        String advice = Math.min(along, across) <= TOLERANCE * Math.max(along, across)
                ? "Try radius = " + better + ", or pade with a scale."
                : "No radius suits a spectrum off both axes: try pade with a scale.";
        return result.withCaveat(
                UNTUNED,
                "The fraction is tuned for eigenvalues in [-" + brief(radius) + unit + ", " + brief(radius) + unit
                        + "], but those of its argument have real parts up to " + brief(imaginary ? across : along)
                        + " and imaginary parts up to " + brief(imaginary ? along : across) + " in size. " + advice);
    }

    private static String brief(double size) {
        // The conversion rounds up, so a value that is round but for its last bits is nudged down first.
        return Magnitude.of(size * (1 - 1e-9)).toString();
    }
}
