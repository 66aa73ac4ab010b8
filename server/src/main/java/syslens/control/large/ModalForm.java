package syslens.control.large;

import static syslens.math.dense.ErrorFree.UNIT;
import static syslens.math.dense.ErrorFree.roundedUp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.ComplexEnclosure;
import syslens.math.dense.Diagonalisation;
import syslens.math.dense.Kernels;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;

/**
 * A strictly proper system in the coordinates of its modes, {@code z' = (L + F) z + b u, y = c z}, where a response costs
 * n operations for each entry.
 *
 * <p>The response is that of the diagonal L alone; F acts on mode k as a disturbance of at most {@code g_k ||z||}, with
 * g_k the length of row k. If mode k passes a disturbance with gain r_k, and {@code q = ||g r|| < 1}, then {@code ||z||
 * <= ||z0|| / (1 - q)} for the undisturbed z0, and output i errs by at most {@code ||z|| sum_k |c_ik| g_k r_k}. Rounding
 * and the radii of b and c are added to that.
 */
public final class ModalForm {
    /** Points summed together: whole vectors of the product kernel, and no power of two, which would crowd the cache. */
    private static final int BLOCK = 48;

    /** More than underflow can take from a sum of squares, or from a state. */
    private static final double UNDERFLOW = 1e-290;

    private final Diagonalisation basis;
    private final double[] coupling;
    private final ComplexEnclosure inputs;
    private final ComplexEnclosure start;
    private final ComplexEnclosure outputs;

    /** c itself, and at least the modulus of each of its entries. */
    private final ComplexEnclosure observer;

    private final double[] observerSizes;
    private final Trust trust;

    /** The initial state is given as {@code E x0}. */
    ModalForm(Diagonalisation basis, Matrix b, Matrix c, Matrix charge) {
        this.basis = basis;
        this.coupling = basis.coupling();
        this.inputs = basis.inputs(b);
        this.start = charge.isZero() ? ComplexEnclosure.zeros(size(), 1) : basis.inputs(charge);
        this.outputs = basis.outputs(c);
        this.observer = outputs.transpose();
        this.observerSizes = IntStream.range(0, observer.re().length)
                .mapToDouble(observer::magnitude)
                .toArray();
        this.trust =
                basis.trust().and(b.trust()).and(c.trust()).and(charge.trust()).and(Trust.CERTIFIED);
    }

    /** The eigenvalues and their conjugate pairing. */
    public Diagonalisation basis() {
        return basis;
    }

    /** b: one row for each mode, one column for each input. */
    public ComplexEnclosure inputs() {
        return inputs;
    }

    /** The initial state: one row for each mode. */
    ComplexEnclosure start() {
        return start;
    }

    /** The transpose of c: one row for each mode, one column for each output. */
    public ComplexEnclosure outputs() {
        return outputs;
    }

    /** The label of its bounds. */
    public Trust trust() {
        return trust;
    }

    /** Its name as the method of a result with this label. */
    public static String method(Trust trust) {
        return trust == Trust.ESTIMATED ? "modal form" : "modal form, verified by residual";
    }

    private int size() {
        return basis.size();
    }

    /** Encloses {@code C (sE - A)^-1 B} at each point; not finitely at or near a pole. */
    public List<ComplexEnclosure> transfer(List<Scalar> points) {
        return sums(inputs, points.size(), false, k -> ModeWeights.atPoint(basis, points.get(k)));
    }

    /** Encloses the response from rest to an impulse at each input, integrated 0, 1 or 2 times. */
    public List<ComplexEnclosure> forced(List<Real> times, int integrations) {
        return sums(inputs, times.size(), true, k -> ModeWeights.atTime(basis, times.get(k), integrations));
    }

    /** Encloses the response to the initial state. */
    public List<ComplexEnclosure> free(List<Real> times) {
        return sums(start, times.size(), true, k -> ModeWeights.atTime(basis, times.get(k), 0));
    }

    /** @param real whether the sums are known to be real */
    private List<ComplexEnclosure> sums(ComplexEnclosure b, int count, boolean real, IntFunction<ModeWeights> weights) {
        List<ComplexEnclosure> results = IntStream.range(0, count)
                .mapToObj(k -> ComplexEnclosure.zeros(outputs.columns(), b.columns()))
                .toList();
        Kernels.forEach((count + BLOCK - 1) / BLOCK, 100L * count * size() * b.columns(), block -> {
            Budget.check();
            int first = block * BLOCK;
            int end = Math.min(count, first + BLOCK);
            addBlock(b, real, IntStream.range(first, end).mapToObj(weights).toList(), results.subList(first, end));
        });
        return results;
    }

    /** The working arrays have a row for each mode or output, and a column for each point. */
    private void addBlock(ComplexEnclosure b, boolean real, List<ModeWeights> block, List<ComplexEnclosure> results) {
        int count = block.size();
        double[] disturbances = new double[size() * count];
        double[] gains = IntStream.range(0, count)
                .mapToDouble(point -> loopGain(block.get(point), disturbances, point, count))
                .toArray();
        double[] leaks = observe(observerSizes, disturbances, count);
        ComplexEnclosure states = ComplexEnclosure.zeros(size(), count);
        double[] stateSizes = new double[size() * count];
        for (int input = 0; input < b.columns(); input++) {
            ComplexEnclosure column = b.column(input);
            double[] lengths = IntStream.range(0, count)
                    .mapToDouble(point -> setStates(block.get(point), column, states, stateSizes, point))
                    .toArray();
            double[] re = observe(observer.re(), states.re(), count);
            double[] lessRe = observe(observer.im(), states.im(), count);
            double[] im = real ? new double[re.length] : observe(observer.re(), states.im(), count);
            if (!real) {
                Kernels.multiplyAdd(observer.im(), states.re(), im, observer.rows(), size(), count);
            }
            double[] radius = observe(observerSizes, states.radius(), count);
            Kernels.multiplyAdd(observer.radius(), stateSizes, radius, observer.rows(), size(), count);
            for (int point = 0; point < count; point++) {
                ComplexEnclosure result = results.get(point);
                for (int k = point, place = input; k < re.length; k += count, place += b.columns()) {
                    result.re()[place] = re[k] - lessRe[k];
                    result.im()[place] = im[k];
                    result.radius()[place] =
                            roundedUp(radius[k] + (leaks[k] + UNDERFLOW) * gains[point] * lengths[point] + UNDERFLOW);
                }
            }
        }
    }

    private double[] observe(double[] weights, double[] states, int count) {
        return Kernels.product(weights, states, observer.rows(), size(), count);
    }

    /** Stores {@code g_k r_k} and returns {@code growth / (1 - q)}, or infinity if q is not well below 1. */
    private double loopGain(ModeWeights weights, double[] disturbances, int point, int count) {
        double squares = 0;
        for (int k = 0; k < coupling.length; k++) {
            double disturbance = (coupling[k] + weights.shift()) * weights.reach()[k];
            disturbances[k * count + point] = disturbance;
            squares += disturbance * disturbance;
        }
        return squares < 0.25 ? weights.growth() / (1 - Math.sqrt(squares)) : Double.POSITIVE_INFINITY;
    }

    /** Stores z0, with the rounding of the sums to come in its radius, and returns a bound on its length. */
    private double setStates(
            ModeWeights weights, ComplexEnclosure b, ComplexEnclosure states, double[] sizes, int point) {
        double rounding = (2 * Kernels.roundings(size()) + 6) * UNIT;
        double squares = UNDERFLOW;
        for (int k = 0, place = point; k < b.rows(); k++, place += states.columns()) {
            double weight = Math.abs(weights.re()[k]) + Math.abs(weights.im()[k]);
            double size = Math.abs(b.re()[k]) + Math.abs(b.im()[k]) + b.radius()[k];
            states.re()[place] = weights.re()[k] * b.re()[k] - weights.im()[k] * b.im()[k];
            states.im()[place] = weights.re()[k] * b.im()[k] + weights.im()[k] * b.re()[k];
            states.radius()[place] =
                    (weights.error()[k] + rounding * weight) * size + weight * b.radius()[k] + UNDERFLOW;
            sizes[place] = weight * size;
            squares += weights.peak()[k] * size * weights.peak()[k] * size;
        }
        return Math.sqrt(squares);
    }

    /** Whether the remainder is small enough for each mode's share of an input or output to mean something. */
    boolean isWellSeparated() {
        return IntStream.range(0, size()).allMatch(k -> basis.vectorError(k) < 1e-4) && basis.condition() < 1e7;
    }

    boolean isControllable() {
        return reachesAll(inputs, false);
    }

    boolean isObservable() {
        return reachesAll(outputs, true);
    }

    /** Hautus's test: the rows of the modes that share an eigenvalue must be independent, beyond what F leaks in. */
    private boolean reachesAll(ComplexEnclosure rows, boolean transposed) {
        int width = rows.columns();
        for (int k = 0; k < size(); k++) {
            Budget.check();
            int mode = k;
            int[] cluster = IntStream.range(0, size())
                    .filter(j -> !basis.areApart(mode, j))
                    .toArray();
            if (cluster.length > width) {
                return false;
            }
            List<Scalar> entries = new ArrayList<>();
            for (int place = 0; place < cluster.length * width; place++) {
                entries.add(entry(rows, cluster[place / width], place % width, transposed));
            }
            Matrix block = Matrix.of(cluster.length, width, (i, j) -> entries.get(i * width + j));
            if (entries.stream().allMatch(Scalar::containsZero)
                    || (cluster.length > 1 && LinearAlgebra.rank(block) < cluster.length)) {
                return false;
            }
        }
        return true;
    }

    private Scalar entry(ComplexEnclosure rows, int mode, int channel, boolean transposed) {
        int width = rows.columns();
        double error = rows.radius()[mode * width + channel];
        for (int j = 0; j < size(); j++) {
            error += 2
                    * (transposed ? basis.mixing(j, mode) : basis.mixing(mode, j))
                    * rows.magnitude(j * width + channel);
        }
        return Scalar.of(
                Real.estimate(rows.re()[mode * width + channel], error),
                Real.estimate(rows.im()[mode * width + channel], error));
    }
}
