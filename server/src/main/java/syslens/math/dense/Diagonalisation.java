package syslens.math.dense;

import static syslens.math.dense.ErrorFree.UNIT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import syslens.math.Trust;
import syslens.math.ball.Scalar;

/**
 * A change of coordinates that makes a real pencil diagonal up to a proven, small remainder: {@code (E X)^-1 A X = L +
 * F}. The complex eigenvectors X and the diagonal L come from LAPACK, and F is enclosed from their residual; a {@link
 * Decoupling} then improves all three.
 *
 * <p>The residual is found in real arithmetic, with the real and imaginary part of an eigenvector standing for a
 * conjugate pair; {@code T = [1 1; i -i]} takes such a pair of columns to the complex ones. It costs about 60 n^3
 * operations.
 */
public final class Diagonalisation {
    /** Up to this condition number, dividing by E loses less than QZ's extra time is worth. */
    private static final double MILD_CONDITION = 1e4;

    private final Lapack.Eigen eigen;
    private final VerifiedInverse inverse;
    private final Decoupling improved;
    private final ComplexEnclosure remainderDiagonal;

    /** At least the modulus of each entry of F, before it is improved. */
    private final FloatMatrix remainder;

    private final Trust trust;

    /** Eigenvectors, with an approximate inverse of E X where symmetry gives one for nothing. */
    private record Start(Lapack.Eigen eigen, @Nullable FloatMatrix inverse) {}

    private Diagonalisation(Lapack.Eigen eigen, VerifiedInverse inverse, DoubleEnclosure real, Trust trust) {
        this.eigen = eigen;
        this.inverse = inverse;
        this.trust = trust;
        int size = size();
        ComplexEnclosure complex = toComplexBasis(real);
        this.improved = new Decoupling(eigen, complex);
        this.remainder = FloatMatrix.of(size, size, (i, j) -> complex.magnitude(i * size + j));
        this.remainderDiagonal = ComplexEnclosure.zeros(size, 1);
        for (int k = 0; k < size; k++) {
            remainderDiagonal.re()[k] = complex.re()[k * size + k];
            remainderDiagonal.im()[k] = complex.im()[k * size + k];
            remainderDiagonal.radius()[k] = complex.radius()[k * size + k];
        }
    }

    /** Fails if E is singular or the eigenvectors are dependent, within rounding. */
    public static Optional<Diagonalisation> of(Matrix a, Matrix e) {
        boolean standard = e.isIdentity();
        Start start = start(FloatMatrix.of(a), standard ? null : FloatMatrix.of(e));
        Lapack.Eigen eigen = start.eigen();
        int size = a.rows();
        FloatMatrix diagonal = FloatMatrix.of(size, size, (i, j) -> {
            if (i == j) {
                return eigen.re()[i];
            }
            return j == partner(eigen, i) ? eigen.im()[i] : 0;
        });
        if (!diagonal.isFinite()
                || !eigen.vectors().isFinite()
                || eigen.vectors().largest() > 0x1p200) {
            return Optional.empty();
        }
        Matrix vectors = eigen.vectors().exact();
        DoubleEnclosure basis = standard ? eigen.vectors().enclosure() : Products.enclose(e, vectors);
        DoubleEnclosure residual = Products.enclose(a, vectors).subtract(basis.multiply(diagonal.enclosure()));
        return Optional.ofNullable(start.inverse())
                .flatMap(approximate -> VerifiedInverse.of(basis, approximate))
                .or(() -> VerifiedInverse.of(basis))
                .map(proof -> new Diagonalisation(
                        eigen, proof, proof.apply(residual), a.trust().and(e.trust())))
                .filter(result -> result.remainder.isFinite());
    }

    /** Floating-point eigenvalues and eigenvectors alone, by the cheapest stable method. */
    static Lapack.Eigen approximate(FloatMatrix a, FloatMatrix e) {
        return start(a, e).eigen();
    }

    private static Start start(FloatMatrix a, @Nullable FloatMatrix e) {
        if (e == null) {
            Lapack.Eigen eigen = byBlocks(a);
            return new Start(eigen, a.isSymmetric() ? eigen.vectors().transpose() : null);
        }
        Optional<FloatMatrix> root =
                a.isSymmetric() && e.isSymmetric() ? Lapack.cholesky(e).flatMap(FloatLu::inverse) : Optional.empty();
        if (root.isPresent()) {
            FloatMatrix half =
                    root.get().transpose().multiply(a).multiply(root.get()).multiply(0.5);
            Lapack.Eigen inner = Lapack.eigen(half.add(half.transpose()));
            FloatMatrix vectors = root.get().multiply(inner.vectors());
            return new Start(new Lapack.Eigen(inner.re(), inner.im(), vectors), vectors.transpose());
        }
        Lapack.Eigen eigen = FloatLu.inverse(e)
                .filter(inverse -> skeelCondition(inverse, e) <= MILD_CONDITION)
                .map(inverse -> Lapack.eigen(inverse.multiply(a)))
                .orElseGet(() -> Lapack.eigen(a, e));
        return new Start(eigen, null);
    }

    /** Decomposes each group of states that no other is coupled to by itself: many models come in modal form. */
    private static Lapack.Eigen byBlocks(FloatMatrix a) {
        int size = a.rows();
        boolean fewZeros = Arrays.stream(a.values()).filter(value -> value != 0).count() * 2 > a.values().length;
        Layout pattern = fewZeros ? null : a.exact().compressed().layout();
        List<int[]> groups = pattern == null ? List.of() : Components.of(pattern.union(pattern.transpose()));
        if (groups.size() <= 1) {
            return Lapack.eigen(a);
        }
        Lapack.Eigen all = new Lapack.Eigen(new double[size], new double[size], FloatMatrix.zeros(size, size));
        int first = 0;
        for (int[] group : groups) {
            Lapack.Eigen part =
                    Lapack.eigen(FloatMatrix.of(group.length, group.length, (i, j) -> a.get(group[i], group[j])));
            System.arraycopy(part.re(), 0, all.re(), first, group.length);
            System.arraycopy(part.im(), 0, all.im(), first, group.length);
            for (int i = 0; i < group.length; i++) {
                System.arraycopy(
                        part.vectors().row(i), 0, all.vectors().values(), group[i] * size + first, group.length);
            }
            first += group.length;
        }
        return all;
    }

    /** The norm of {@code |E^-1| |E|}, which the scaling of the equations does not affect. */
    private static double skeelCondition(FloatMatrix inverse, FloatMatrix e) {
        int size = e.rows();
        double[] sums = IntStream.range(0, size)
                .mapToDouble(i -> e.block(i, 0, 1, size).normInfinity())
                .toArray();
        return FloatMatrix.of(size, size, (i, j) -> inverse.get(i, j) * sums[j]).normInfinity();
    }

    private static int partner(Lapack.Eigen eigen, int k) {
        return k + (int) Math.signum(eigen.im()[k]);
    }

    /** The index of the conjugate of mode k: k itself for a real one. */
    public int partner(int k) {
        return partner(eigen, k);
    }

    /** {@code T^-1 R T}: the rows p and q of a pair become {@code (p -+ i q) / 2}, and its columns {@code p +- i q}. */
    private ComplexEnclosure toComplexBasis(DoubleEnclosure real) {
        int size = size();
        int[] signs =
                Arrays.stream(eigen.im()).mapToInt(im -> (int) Math.signum(im)).toArray();
        double[] high = real.high();
        ComplexEnclosure result = ComplexEnclosure.zeros(size, size);
        for (int j = 0; j < size; j++) {
            int p = Math.min(j, j + signs[j]) * size;
            int q = Math.max(j, j + signs[j]) * size;
            double share = signs[j] == 0 ? 1 : 0.5;
            for (int k = 0; k < size; k++) {
                int r = Math.min(k, k + signs[k]);
                int s = Math.max(k, k + signs[k]);
                double doubt = doubt(real, p + r) + (p == q ? 0 : doubt(real, q + r));
                doubt += r == s ? 0 : doubt(real, p + s) + (p == q ? 0 : doubt(real, q + s));
                result.re()[j * size + k] = share * (high[p + r] + signs[j] * signs[k] * high[q + s]);
                result.im()[j * size + k] = share * (signs[k] * high[p + s] - signs[j] * high[q + r]);
                result.radius()[j * size + k] = Doubles.up(share * doubt);
            }
        }
        return result;
    }

    /** How far an entry may be from its leading double, and from that after one more rounding. */
    private static double doubt(DoubleEnclosure real, int place) {
        double rest = real.radius()[place] + Math.abs(real.low()[place]);
        double high = Math.abs(real.high()[place]);
        return rest + high == 0 ? 0 : rest + UNIT * high + Double.MIN_NORMAL;
    }

    public int size() {
        return eigen.re().length;
    }

    /** The real part of entry k of L. */
    public double re(int k) {
        return improved.re(k);
    }

    /** The imaginary part of entry k of L. */
    public double im(int k) {
        return improved.im(k);
    }

    /** The label of the pencil's entries. */
    public Trust trust() {
        return trust;
    }

    /** At least the Euclidean length of each row of F. */
    public double[] coupling() {
        return improved.coupling();
    }

    /** How far eigenvalue k may be from entry k of L, if its {@link #spills() spill} is finite. */
    public double radius(int k) {
        return improved.radius(k);
    }

    /**
     * How far X is from true eigenvectors, for each mode; infinite if its eigenvalue is not proven simple. With the true
     * ones, row k of {@link #outputs} moves by at most spill k times the largest entry of each column. So does row k of
     * {@link #inputs}, if every spill is below 1.
     */
    public double[] spills() {
        return improved.spills();
    }

    /** Encloses {@code (E X)^-1 B} for a real B. */
    public ComplexEnclosure inputs(Matrix b) {
        return improved.inputs(toComplex(inverse.solve(b.enclosure()), -0.5));
    }

    /** Encloses the transpose of {@code C X} for a real C. */
    public ComplexEnclosure outputs(Matrix c) {
        DoubleEnclosure vectors = eigen.vectors().enclosure();
        return improved.outputs(
                toComplex((c.isIdentity() ? vectors : c.enclosure().multiply(vectors)).transpose(), 1));
    }

    /** Rows p and q of a pair become {@code |factor| p + i factor q} and its conjugate. */
    private ComplexEnclosure toComplex(DoubleEnclosure real, double factor) {
        int width = real.columns();
        ComplexEnclosure result = ComplexEnclosure.zeros(size(), width);
        for (int k = 0; k < size(); k++) {
            int other = partner(k);
            for (int j = 0; j < width; j++) {
                int p = Math.min(k, other) * width + j;
                int q = Math.max(k, other) * width + j;
                double radius = real.radius()[p] + Math.abs(real.low()[p]);
                result.re()[k * width + j] = other == k ? real.high()[p] : Math.abs(factor) * real.high()[p];
                if (other != k) {
                    result.im()[k * width + j] = (other - k) * factor * real.high()[q];
                    radius += real.radius()[q] + Math.abs(real.low()[q]);
                    radius += real.high()[p] == 0 && real.high()[q] == 0 ? 0 : Double.MIN_NORMAL;
                }
                result.radius()[k * width + j] = Doubles.up(radius);
            }
        }
        return result;
    }

    /** Enclosures of the eigenvalues, in the order of L. */
    public List<Scalar> eigenvalues() {
        return new GershgorinDiscs(eigen, remainder, remainderDiagonal)
                .enclosures().stream().map(value -> value.withTrust(trust)).toList();
    }

    Lapack.Eigen eigen() {
        return eigen;
    }

    /** Whether two entries of L differ by clearly more than F could make up. */
    public boolean areApart(int i, int j) {
        return gap(i, j) > 4 * (remainder.get(i, j) + remainder.get(j, i) + remainder.get(i, i) + remainder.get(j, j));
    }

    private double gap(int i, int j) {
        return Math.max(Math.abs(re(i) - re(j)), Math.abs(im(i) - im(j)));
    }

    /** To first order, how much of eigenvector i the true eigenvector j holds; 0 if the two are not apart. */
    public double mixing(int i, int j) {
        return areApart(i, j) ? remainder.get(i, j) / gap(i, j) : 0;
    }

    /** To first order, how far eigenvector k is from the true one, or from the span of those it cannot be told from. */
    public double vectorError(int k) {
        return 2
                * (UNIT
                        + IntStream.range(0, size())
                                .mapToDouble(j -> mixing(j, k))
                                .sum());
    }

    /** About how far the eigenvectors are from dependent: 1 at best. */
    public double condition() {
        return inverse.condition();
    }
}
