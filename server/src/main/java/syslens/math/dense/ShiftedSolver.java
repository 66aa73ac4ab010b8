package syslens.math.dense;

import static syslens.math.dense.ErrorFree.UNIT;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import syslens.math.Budget;
import syslens.math.Trust;
import syslens.math.ball.Scalar;

/**
 * Estimates {@code C (sE - A)^-1 B} at any number of points s, by one sparse factorisation for each.
 *
 * <p>Each solution is refined by its residual. Its error is estimated by solving once more, for noise as large as the
 * last residual, the rounding and the radii of each equation together, with pseudo-random phases (a statistical
 * condition estimate, after Kenney and Laub, SIAM J. Sci. Comput. 15, 1994).
 */
public final class ShiftedSolver {
    /** The response to one sample of noise may by chance be several times smaller than is typical. */
    private static final double CAUTION = 16;

    /** A matrix counts as singular when noise changes the solution by this share. */
    private static final double MEANINGLESS = 0.05;

    private final Layout transposed;
    private final ComplexEnclosure e;
    private final ComplexEnclosure a;
    private final MinimumDegree plan;
    private final int size;

    /** The transpose of B and the rows of C, ready for many points. */
    public static final class Ports {
        private final ComplexEnclosure inputs;
        private final Layout outputLayout;
        private final ComplexEnclosure outputs;

        public Ports(Matrix b, Matrix c) {
            Matrix columns = b.transpose().dense();
            Matrix rows = c.compressed();
            this.inputs = stored(columns, columns.rows(), columns.columns());
            this.outputLayout = rows.layout();
            this.outputs = stored(rows, 1, rows.layout().size());
        }
    }

    /** A complex vector. */
    private record Vector(double[] re, double[] im) {
        Vector(int size) {
            this(new double[size], new double[size]);
        }

        double size(int k) {
            return Math.abs(re[k]) + Math.abs(im[k]);
        }

        double largest() {
            double largest = 0;
            for (int k = 0; k < re.length; k++) {
                largest = Math.max(largest, size(k));
            }
            return largest;
        }
    }

    public ShiftedSolver(Matrix e, Matrix a) {
        Matrix eColumns = e.compressed().transpose();
        Matrix aColumns = a.compressed().transpose();
        this.transposed = eColumns.layout().union(aColumns.layout());
        this.e = stored(eColumns.in(transposed), 1, transposed.size());
        this.a = stored(aColumns.in(transposed), 1, transposed.size());
        this.plan = MinimumDegree.of(transposed);
        this.size = a.rows();
    }

    /** The stored entries in single doubles, with their rounding counted in the radius. */
    private static ComplexEnclosure stored(Matrix matrix, int rows, int columns) {
        Parts parts = matrix.entries().parts();
        Doubles im = parts.im();
        ComplexEnclosure result = ComplexEnclosure.zeros(rows, columns);
        for (int k = 0; k < result.re().length; k++) {
            result.re()[k] = parts.re().high(k);
            result.im()[k] = im == null ? 0 : im.high(k);
            result.radius()[k] = parts.re().radius(k) + (im == null ? 0 : im.radius(k)) + UNIT * parts.magnitude(k);
        }
        new FloatMatrix(rows, columns, result.radius()).requireFinite();
        return result;
    }

    /** About how many complex multiplications one point takes. */
    public double work(int inputs) {
        return plan.work() + 3.0 * inputs * (plan.fill() + transposed.size()) + 20.0 * size;
    }

    /** {@code (sE - A)^-1 B}, unless the matrix is singular within rounding. */
    Optional<Matrix> solve(Scalar s, Matrix b, boolean real) {
        return transfer(s, new Ports(b, Matrix.identity(size)))
                .map(x -> real ? x.toRealMatrix(Trust.ESTIMATED) : x.toMatrix(Trust.ESTIMATED));
    }

    /** {@code C (sE - A)^-1 B} with an estimate for each entry, unless the matrix is singular within rounding. */
    public Optional<ComplexEnclosure> transfer(Scalar s, Ports ports) {
        ComplexEnclosure shifted = at(s);
        SparseLu lu = SparseLu.of(transposed, shifted.re(), shifted.im(), plan.order())
                .orElse(null);
        if (lu == null) {
            return Optional.empty();
        }
        ComplexEnclosure result = ComplexEnclosure.zeros(ports.outputLayout.rows(), ports.inputs.rows());
        SplittableRandom phases = new SplittableRandom(size);
        for (int input = 0; input < result.columns(); input++) {
            Budget.check();
            Vector x = new Vector(size);
            double[] noise = new double[size];
            for (int pass = 0; pass < 2; pass++) {
                Vector change = residual(shifted, ports.inputs, input, x, noise);
                lu.solve(change.re(), change.im());
                for (int k = 0; k < size; k++) {
                    x.re()[k] += change.re()[k];
                    x.im()[k] += change.im()[k];
                }
            }
            Vector error = residual(shifted, ports.inputs, input, x, noise);
            for (int k = 0; k < size; k++) {
                double reach = noise[k] + error.size(k);
                error.re()[k] = reach * phases.nextDouble(-1, 1);
                error.im()[k] = reach * phases.nextDouble(-1, 1);
            }
            lu.solve(error.re(), error.im());
            if (!(error.largest() <= MEANINGLESS * x.largest())) {
                return Optional.empty();
            }
            observe(ports, x, error, result, input);
        }
        return Optional.of(result).filter(ComplexEnclosure::isFinite);
    }

    /** The map from a real b to the real part of {@code weight (sE - A)^-1 b}, unless a pivot is zero. No estimate. */
    public Optional<UnaryOperator<double[]>> weightedInverse(Scalar s, Scalar weight) {
        ComplexEnclosure shifted = at(s);
        double weightRe = weight.re().doubleValue();
        double weightIm = weight.im().doubleValue();
        return SparseLu.of(transposed, shifted.re(), shifted.im(), plan.order()).map(lu -> right -> {
            Vector x = new Vector(right.clone(), new double[size]);
            lu.solve(x.re(), x.im());
            Arrays.setAll(x.re(), k -> weightRe * x.re()[k] - weightIm * x.im()[k]);
            return x.re();
        });
    }

    private ComplexEnclosure at(Scalar s) {
        double re = s.re().doubleValue();
        double im = s.im().doubleValue();
        double modulus = Math.abs(re) + Math.abs(im);
        double doubt = s.radius().doubleValue() + UNIT * modulus;
        ComplexEnclosure result = ComplexEnclosure.zeros(1, transposed.size());
        for (int k = 0; k < transposed.size(); k++) {
            result.re()[k] = re * e.re()[k] - im * e.im()[k] - a.re()[k];
            result.im()[k] = re * e.im()[k] + im * e.re()[k] - a.im()[k];
            result.radius()[k] = modulus * e.radius()[k] + doubt * e.magnitude(k) + a.radius()[k];
        }
        return result;
    }

    /** Returns {@code b - M x}, and sets {@code noise} to how uncertain each of its entries is. */
    private Vector residual(ComplexEnclosure m, ComplexEnclosure inputs, int input, Vector x, double[] noise) {
        Vector rest = new Vector(size);
        System.arraycopy(inputs.re(), input * size, rest.re(), 0, size);
        System.arraycopy(inputs.im(), input * size, rest.im(), 0, size);
        System.arraycopy(inputs.radius(), input * size, noise, 0, size);
        for (int column = 0; column < size; column++) {
            double re = x.re()[column];
            double im = x.im()[column];
            double modulus = x.size(column);
            int end = modulus == 0 ? 0 : transposed.start(column + 1);
            for (int k = transposed.start(column); k < end; k++) {
                int row = transposed.column(k);
                rest.re()[row] -= m.re()[k] * re - m.im()[k] * im;
                rest.im()[row] -= m.re()[k] * im + m.im()[k] * re;
                noise[row] += m.radius()[k] * modulus;
            }
        }
        return rest;
    }

    private static void observe(Ports ports, Vector x, Vector error, ComplexEnclosure result, int input) {
        ComplexEnclosure c = ports.outputs;
        for (int output = 0; output < result.rows(); output++) {
            int place = output * result.columns() + input;
            for (int k = ports.outputLayout.start(output); k < ports.outputLayout.start(output + 1); k++) {
                int state = ports.outputLayout.column(k);
                result.re()[place] += c.re()[k] * x.re()[state] - c.im()[k] * x.im()[state];
                result.im()[place] += c.re()[k] * x.im()[state] + c.im()[k] * x.re()[state];
                result.radius()[place] +=
                        CAUTION * c.magnitude(k) * error.size(state) + 4 * c.radius()[k] * x.size(state);
            }
        }
    }
}
