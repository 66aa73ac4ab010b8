package syslens.control.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.dense.ShiftedSolver;
import syslens.math.exact.Rational;
import syslens.pencil.Singularity;

/**
 * Estimates the motion of a real sparse {@code E x' = A x} without any dense matrix, by stepping with the (4, 6) Pade
 * approximant of the exponential in partial fractions (after Vlach). A step of length h is
 * {@code x = sum r_j (p_j E - h A)^-1 E x}: three complex sparse solves. It has order 10, is stable at any h, and needs
 * no invertible E. The steps are halved until two runs agree, and their difference is the estimate.
 */
public final class SparseFlow {
    private static final int NUMERATOR_DEGREE = 4;
    private static final int DENOMINATOR_DEGREE = 6;

    /** The first run takes at least this many steps in all, and in its first stretch, where fast modes die out. */
    private static final int FIRST_STEPS = 16;

    private static final int MOST_HALVINGS = 8;

    /** Time 0 stands for this power of two of the fastest time constant. */
    private static final int INSTANT = -40;

    /** Smaller states are dropped, since arithmetic on subnormal numbers is very slow. */
    private static final double NEGLIGIBLE = 1e-150;

    private static final Polynomial NUMERATOR = pade(NUMERATOR_DEGREE, 1);
    private static final Polynomial DENOMINATOR = pade(DENOMINATOR_DEGREE, -1);
    private static final List<Scalar> UPPER_POLES = Roots.of(DENOMINATOR).stream()
            .map(Root::value)
            .filter(pole -> pole.im().isPositive())
            .toList();

    private final Matrix e;
    private final Matrix charge;
    private final Matrix output;
    private final ShiftedSolver solver;
    private final double instant;
    private double factoredStep;
    private List<UnaryOperator<double[]>> terms = List.of();

    /** Each column of {@code charge} is {@code E x(0-)} for one experiment. */
    public SparseFlow(Matrix e, Matrix a, Matrix charge, Matrix output) {
        this.e = e.compressed();
        this.charge = charge;
        this.output = output.compressed();
        this.solver = new ShiftedSolver(e, a);
        double ratio = e.largest().doubleValue() / a.largest().doubleValue();
        this.instant = Math.scalb(ratio > 0 && Double.isFinite(ratio) ? ratio : 1, INSTANT);
    }

    private static Polynomial pade(int degree, int sign) {
        List<Scalar> coefficients = new ArrayList<>(List.of(Scalar.ONE));
        for (int k = 0; k < degree; k++) {
            long below = (long) (NUMERATOR_DEGREE + DENOMINATOR_DEGREE - k) * (k + 1);
            coefficients.add(coefficients.get(k).multiply(Scalar.of(Rational.of((long) sign * (degree - k), below))));
        }
        return Polynomial.of(coefficients);
    }

    /** The outputs at times from 0 on, aiming at an error of {@code tolerance} times the largest of them. */
    public Computed<List<Matrix>> over(List<Real> times, double tolerance) {
        List<FloatMatrix> values = run(times, 1);
        double change = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int halvings = 1; halvings <= MOST_HALVINGS && change > tolerance * largest; halvings++) {
            List<FloatMatrix> coarse = values;
            List<FloatMatrix> fine = run(times, 1 << halvings);
            double earlier = change;
            change = IntStream.range(0, times.size())
                    .mapToDouble(k ->
                            fine.get(k).subtract(coarse.get(k)).requireFinite().largest())
                    .reduce(0, Math::max);
            largest = fine.stream().mapToDouble(FloatMatrix::largest).reduce(0, Math::max);
            values = fine;
            if (change > earlier / 2 && change < Math.sqrt(tolerance) * largest) {
                // Rounding has taken over, and more steps would add to it.
                break;
            }
        }
        double error = 4 * change + 1_000 * Math.ulp(largest);
        return Computed.by(
                "sparse Pade steps",
                values.stream().map(value -> value.estimate(error)).toList());
    }

    private List<FloatMatrix> run(List<Real> times, int refinement) {
        List<Integer> order = IntStream.range(0, times.size())
                .boxed()
                .sorted(Comparator.comparing(times::get, Real::compareMidpoints))
                .toList();
        double longest = times.stream().mapToDouble(Real::doubleValue).max().orElse(0);
        double[][] start = IntStream.range(0, charge.columns())
                .mapToObj(j -> Shapes.column(charge, j).high())
                .toArray(double[][]::new);
        double[][] charges = start;
        double[][] states = start;
        FloatMatrix[] values = new FloatMatrix[times.size()];
        Real now = Real.ZERO;
        for (int k : order) {
            double span = times.get(k).subtract(now).doubleValue();
            if (span <= 0 && now.isZero()) {
                states = step(start, instant / refinement);
            } else if (span > 0) {
                int count = refinement * (int) Math.ceil(FIRST_STEPS * (now.isZero() ? 1 : span / longest));
                for (int done = 0; done < count; done++) {
                    states = step(charges, span / count);
                    charges = Arrays.stream(states).map(e::apply).toArray(double[][]::new);
                }
                now = times.get(k);
            }
            double[][] seen = Arrays.stream(states).map(output::apply).toArray(double[][]::new);
            values[k] = FloatMatrix.of(output.rows(), seen.length, (i, j) -> seen[j][i]);
        }
        return List.of(values);
    }

    private double[][] step(double[][] charges, double length) {
        if (length != factoredStep) {
            terms = UPPER_POLES.stream()
                    .map(pole -> term(pole, Real.ofDouble(length)))
                    .toList();
            factoredStep = length;
        }
        double[][] states = new double[charges.length][e.rows()];
        for (int j = 0; j < charges.length; j++) {
            Budget.check();
            double[] state = states[j];
            for (UnaryOperator<double[]> term : terms) {
                double[] part = term.apply(charges[j]);
                Arrays.setAll(state, i -> state[i] + part[i]);
            }
            Arrays.setAll(state, i -> Math.abs(state[i]) < NEGLIGIBLE ? 0 : state[i]);
        }
        return states;
    }

    /** A pole's term and its conjugate's together. */
    private UnaryOperator<double[]> term(Scalar pole, Real length) {
        Scalar weight = NUMERATOR
                .evaluate(pole)
                .divide(DENOMINATOR.derivative().evaluate(pole))
                .scale(1)
                .negate();
        return solver.weightedInverse(pole.divide(length), weight.divide(length))
                .orElseThrow(() ->
                        new MathException(Singularity.CODE, "The pencil sE - A is singular, so there is no response."));
    }
}
