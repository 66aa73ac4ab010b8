package syslens.math.dense;

import static syslens.math.dense.ErrorFree.UNIT;
import static syslens.math.dense.ErrorFree.roundedUp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/**
 * Right eigenvectors, each of length 1 with its largest entry real and positive, in the order of {@link Eigenvalues}.
 * For typed-in sizes they are enclosed null vectors of {@code A - sE}; for large matrices they come from a
 * {@link Diagonalisation}, and are enclosed for simple eigenvalues and otherwise estimated.
 */
public final class Eigenvectors {
    private static final Magnitude USEFUL = Magnitude.powerOfTwo(-24);
    private static final int ELIMINATION_SIDE = 16;

    /** A proof that is looser than this is of less use than an estimate. */
    private static final double PROVEN_SPILL = 1e-7;

    /** {@code A V = E V diag(values)}, with the finite eigenvalues as a column. */
    public record Decomposition(Matrix vectors, Matrix values) {}

    private Eigenvectors() {}

    public static Computed<Decomposition> of(Matrix a) {
        Shapes.requireSquare(a, "Finding eigenvalues");
        return of(a, Matrix.identity(a.rows()));
    }

    public static Computed<Decomposition> of(Matrix a, Matrix e) {
        Eigenvalues.requirePencil(a, e);
        return decompose(a, e, e.isIdentity() && Shapes.isHermitian(a));
    }

    /** For a matrix known to be Hermitian, even where its enclosure cannot show that. */
    static Computed<Decomposition> ofHermitian(Matrix a) {
        return decompose(a, Matrix.identity(a.rows()), true)
                .map(found -> new Decomposition(found.vectors(), found.values().re()));
    }

    private static Computed<Decomposition> decompose(Matrix a, Matrix e, boolean hermitian) {
        boolean regular = e.isIdentity() || LinearAlgebra.rank(e) == e.rows();
        if (Costs.fits(a, regular ? ELIMINATION_SIDE : Costs.LAST_RESORT / 2)) {
            Optional<Computed<Decomposition>> enclosed = byElimination(a, e, hermitian);
            if (enclosed.isPresent()) {
                return enclosed.get();
            }
        }
        return inFloatingPoint(e.isIdentity() ? a : LinearAlgebra.solve(e, a));
    }

    private static Optional<Computed<Decomposition>> byElimination(Matrix a, Matrix e, boolean hermitian) {
        Computed<Matrix> eigenvalues = Eigenvalues.of(a, e);
        List<Scalar> values = Shapes.entries(hermitian ? eigenvalues.value().re() : eigenvalues.value());
        List<Matrix> columns = new ArrayList<>();
        boolean trueMultiplicities = a.isExact() && eigenvalues.method().equals(Eigenvalues.BY_POLYNOMIAL);
        boolean defective = false;
        while (columns.size() < values.size()) {
            Scalar value = values.get(columns.size());
            int multiplicity = (int) values.stream()
                    .skip(columns.size())
                    .takeWhile(value::equals)
                    .count();
            Elimination elimination = new Elimination(a.subtract(e.multiply(value)));
            int nullity = a.rows() - elimination.rank();
            if (nullity == 0 || nullity > multiplicity) {
                return Optional.empty();
            }
            // The pivots bound the nullity from above; it is at least 1, and the multiplicity for a Hermitian matrix.
            boolean proven = nullity == 1 || elimination.isDecided() || (hermitian && trueMultiplicities);
            Matrix basis = elimination.nullSpace();
            if (!basis.bound().isAtMost(USEFUL.multiply(basis.largest()))) {
                return Optional.empty();
            }
            basis = (hermitian ? Subspaces.orthonormalise(basis) : basis)
                    .withTrust(proven ? Trust.EXACT : Trust.ESTIMATED);
            for (int k = 0; k < multiplicity; k++) {
                columns.add(normalised(Shapes.column(basis, Math.min(k, nullity - 1))));
            }
            defective |= nullity < multiplicity;
        }
        Matrix vectors = Shapes.ofColumns(a.rows(), columns.size(), columns::get);
        Computed<Decomposition> result = eigenvalues.map(column -> new Decomposition(vectors, Matrix.column(values)));
        return Optional.of(defective ? asDefective(result) : result);
    }

    private static Computed<Decomposition> asDefective(Computed<Decomposition> result) {
        return result.withCaveat(
                "defective-matrix",
                "This matrix has too few independent eigenvectors, as far as its digits tell, so V is singular.");
    }

    private static Matrix normalised(Matrix column) {
        List<Scalar> entries = Shapes.entries(column);
        int largest = 0;
        for (int k = 1; k < entries.size(); k++) {
            largest =
                    entries.get(largest).absSquared().isLessThan(entries.get(k).absSquared()) ? k : largest;
        }
        Scalar pivot = entries.get(largest);
        entries.replaceAll(entry -> entry.divide(pivot));
        entries.set(largest, Scalar.ONE);
        Real length = Norms.root(entries.stream().map(Scalar::absSquared).reduce(Real.ZERO, Real::add));
        return Matrix.column(entries).divide(Scalar.of(length));
    }

    private static Computed<Decomposition> inFloatingPoint(Matrix a) {
        int size = a.rows();
        Scalar factor = LinearAlgebra.normaliser(a);
        Optional<ComplexShift> shift =
                a.isReal() ? Optional.empty() : Optional.of(new ComplexShift(a.multiply(factor)));
        Matrix real = shift.map(ComplexShift::realMatrix).orElseGet(() -> LinearAlgebra.scaled(a, factor));
        Matrix identity = Matrix.identity(real.rows());
        Optional<Diagonalisation> modes = Diagonalisation.of(real, identity);
        Computed<List<Scalar>> found = Eigenvalues.ofRegular(real, identity, modes);
        Lapack.Eigen eigen = modes.map(Diagonalisation::eigen)
                .orElseGet(() -> Diagonalisation.approximate(FloatMatrix.of(real), FloatMatrix.of(identity)));
        boolean hermitian = Shapes.isHermitian(a);
        Map<Scalar, Deque<Integer>> places = new HashMap<>();
        List<Scalar> values = new ArrayList<>();
        for (int k = 0; k < real.rows(); k++) {
            Scalar value = found.value().get(k);
            if (shift.isEmpty() || shift.get().isOwn(value)) {
                Scalar own = (shift.isPresent() ? shift.get().undo(value) : value).divide(factor);
                values.add(hermitian ? Scalar.of(own.re()) : own);
                places.computeIfAbsent(values.get(values.size() - 1), first -> new ArrayDeque<>())
                        .add(k);
            }
        }
        Matrix sorted = Eigenvalues.sorted(values);
        IntFunction<Matrix> column = modes.map(form -> improved(form, size))
                .orElse(k -> unit(fromLapack(eigen, k), 0, size, eigen.im()[k] == 0, Trust.ESTIMATED));
        Trust ofValues = sorted.trust() == Trust.ESTIMATED ? Trust.ESTIMATED : Trust.EXACT;
        Matrix vectors = Shapes.ofColumns(
                        size,
                        size,
                        j -> column.apply(Objects.requireNonNull(places.get(sorted.get(j, 0)))
                                .remove()))
                .withTrust(ofValues);
        Computed<Decomposition> result = found.map(all -> new Decomposition(vectors, sorted));
        return modes.isPresent() ? result : asDefective(result);
    }

    /** Each eigenvector by its index, cut to its first entries and normalised. */
    private static IntFunction<Matrix> improved(Diagonalisation modes, int size) {
        double[] spills = modes.spills();
        double[] errors = IntStream.range(0, spills.length)
                .mapToDouble(k -> spills[k] < PROVEN_SPILL ? spills[k] : Math.min(modes.vectorError(k), 1))
                .toArray();
        ComplexEnclosure rows = modes.outputs(Matrix.identity(modes.size())).widenRows(errors);
        return k -> unit(rows, k, size, modes.im(k) == 0, spills[k] < PROVEN_SPILL ? modes.trust() : Trust.ESTIMATED);
    }

    /** LAPACK's eigenvector k as a row, of which no digit is known to be right. */
    private static ComplexEnclosure fromLapack(Lapack.Eigen eigen, int k) {
        int sign = (int) Math.signum(eigen.im()[k]);
        int first = Math.min(k, k + sign);
        ComplexEnclosure row = ComplexEnclosure.zeros(1, eigen.re().length);
        Arrays.setAll(row.re(), i -> eigen.vectors().get(i, first));
        Arrays.setAll(row.im(), i -> sign == 0 ? 0 : sign * eigen.vectors().get(i, first + 1));
        Arrays.fill(row.radius(), 1);
        return row;
    }

    /**
     * The first entries of a row as a column of length 1, turned so that the largest is positive. An error e changes
     * {@code v / |v|} by at most {@code 2 |e| / |v|}, for the whole vector and for the direction of that entry alike.
     */
    private static Matrix unit(ComplexEnclosure rows, int row, int size, boolean real, Trust trust) {
        int start = row * rows.columns();
        double[] re = Arrays.copyOfRange(rows.re(), start, start + size);
        double[] im = real ? new double[size] : Arrays.copyOfRange(rows.im(), start, start + size);
        double[] moduli = new double[size];
        Arrays.setAll(moduli, i -> Math.hypot(re[i], im[i]));
        int top = IntStream.range(0, size).reduce(0, (best, i) -> moduli[i] > moduli[best] ? i : best);
        double length = length(moduli, moduli[top]);
        double error = 2 * length(Arrays.copyOfRange(rows.radius(), start, start + size), moduli[top]) / length;
        double turn = 2 * rows.radius()[start + top] / moduli[top] + (size + 16) * UNIT;
        double cosine = re[top] / moduli[top];
        double sine = im[top] / moduli[top];
        ComplexEnclosure result = ComplexEnclosure.zeros(size, 1);
        for (int i = 0; i < size; i++) {
            result.re()[i] = (re[i] * cosine + im[i] * sine) / moduli[top] / length;
            result.im()[i] = i == top ? 0 : (im[i] * cosine - re[i] * sine) / moduli[top] / length;
            double radius = roundedUp(error + turn * moduli[i] / moduli[top] / length + UNIT * UNIT);
            result.radius()[i] = radius < 2 ? radius : 2;
        }
        return real ? result.toRealMatrix(trust) : result.toMatrix(trust);
    }

    /** The Euclidean length of a vector, in multiples of a unit. */
    private static double length(double[] sizes, double unit) {
        return Math.sqrt(Arrays.stream(sizes).reduce(0, (sum, size) -> sum + (size / unit) * (size / unit)));
    }
}
