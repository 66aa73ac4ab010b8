package syslens.pencil;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.dense.Costs;
import syslens.math.dense.Diagonalisation;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.FloatLu;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.FloatStaircase;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;

/**
 * What floating point finds out about a large real square pencil, each part computed once and on demand. If E is proven
 * invertible the results are certified; otherwise they rest on a {@link FloatStaircase} and are estimates.
 */
public final class FloatingPencil {
    /** Up to this many states the exact path is always quick. */
    private static final int TYPED_IN = 24;

    /** Up to this many it is quick if the entries are short. */
    private static final int EXACT_STATES = 60;

    /** Poles, a plot and a response of one model share a reduction that may take seconds, so the last few are kept. */
    private static final int REMEMBERED = 4;

    private static final Deque<SoftReference<FloatingPencil>> RECENT = new ArrayDeque<>();

    private final Pencil pencil;
    private final Lazy<Boolean> invertible = new Lazy<>(this::proveInvertible);
    private final Lazy<Reduction> reduction = new Lazy<>(this::reduce);
    private final Lazy<Optional<Diagonalisation>> modes = new Lazy<>(this::diagonalise);
    private final Lazy<Computed<Matrix>> eigenvalues = new Lazy<>(this::findEigenvalues);

    /** The split is absent if the pencil is singular. */
    private record Reduction(Pencil.Form form, Optional<Weierstrass> split, boolean doubtful) {}

    /** A value made on first use. Two threads may both make it, rather than one wait on the other's time limit. */
    private static final class Lazy<T> {
        private final Supplier<T> source;
        private volatile @Nullable T value;

        Lazy(Supplier<T> source) {
            this.source = source;
        }

        T get() {
            T known = value;
            if (known == null) {
                known = source.get();
                value = known;
            }
            return known;
        }
    }

    private FloatingPencil(Pencil pencil) {
        this.pencil = pencil;
    }

    /** Whether this pencil is too costly for the exact path, and fit for this one. */
    public static boolean suits(Pencil pencil) {
        Matrix e = pencil.e();
        Matrix a = pencil.a();
        return a.isSquare()
                && a.rows() > TYPED_IN
                && !(Costs.suitsFractions(a, EXACT_STATES) && Costs.suitsFractions(e, EXACT_STATES))
                && isFit(a)
                && isFit(e);
    }

    /** Whether a matrix is real and far from the ends of the double range. */
    public static boolean isFit(Matrix matrix) {
        return matrix.isReal() && matrix.suitsDoubles();
    }

    /** The analysis of a pencil that {@link #suits} it: the same object for the same two matrix objects. */
    @SuppressWarnings("ReferenceEquality")
    public static synchronized FloatingPencil of(Pencil pencil) {
        for (SoftReference<FloatingPencil> reference : RECENT) {
            FloatingPencil known = reference.get();
            if (known != null && known.pencil.e() == pencil.e() && known.pencil.a() == pencil.a()) {
                return known;
            }
        }
        FloatingPencil fresh = new FloatingPencil(pencil);
        RECENT.addFirst(new SoftReference<>(fresh));
        if (RECENT.size() > REMEMBERED) {
            RECENT.removeLast();
        }
        return fresh;
    }

    /** Whether E is proven invertible, so that there is nothing to reduce. */
    public boolean isOrdinary() {
        return invertible.get();
    }

    private boolean proveInvertible() {
        return Eigenvalues.isProvenInvertible(pencil.e());
    }

    public Pencil.Form form() {
        return isOrdinary()
                ? new Pencil.Form(true, size(), List.of(), pencil.e().trust())
                : reduction.get().form();
    }

    /** The split into finite and infinite parts; the infinite part is not of least size. Refuses a singular pencil. */
    public Weierstrass split() {
        return reduction.get().split().orElseThrow(this::singularity);
    }

    /** The finite part diagonalised: the pencil itself if it {@link #isOrdinary()}, and otherwise J of the split. */
    public Optional<Diagonalisation> modes() {
        return modes.get();
    }

    /** The finite eigenvalues as a sorted column. Refuses a singular pencil. */
    public Computed<Matrix> eigenvalues() {
        return eigenvalues.get();
    }

    /** The warning that a rank was decided by a narrow margin, if one was. */
    public Optional<Caveat> doubt() {
        return isOrdinary() || !reduction.get().doubtful()
                ? Optional.empty()
                : Optional.of(Fragility.caveat("An entry that decides the structure is within rounding of zero."));
    }

    private int size() {
        return pencil.a().rows();
    }

    private Pencil finitePart() {
        if (isOrdinary()) {
            return pencil;
        }
        Matrix dynamics = split().finite().dynamics();
        return new Pencil(Matrix.identity(dynamics.rows()), dynamics);
    }

    private Optional<Diagonalisation> diagonalise() {
        Pencil finite = finitePart();
        return Diagonalisation.of(finite.a(), finite.e());
    }

    private Computed<Matrix> findEigenvalues() {
        Pencil finite = finitePart();
        Computed<Matrix> found = Eigenvalues.of(finite.a(), finite.e(), this::modes);
        return isOrdinary()
                ? found
                : Computed.by("staircase and LAPACK", found.value().withTrust(Trust.ESTIMATED));
    }

    private Reduction reduce() {
        Matrix identity = Matrix.identity(size());
        if (isOrdinary()) {
            Matrix inverse = LinearAlgebra.inverse(pencil.e());
            Matrix dynamics = pencil.e().isIdentity() ? pencil.a() : inverse.multiply(pencil.a());
            Weierstrass split = new Weierstrass(
                    new Weierstrass.Part(identity, dynamics, inverse), polynomialPart(List.of()), 0, form().trust());
            return new Reduction(form(), Optional.of(split), false);
        }
        FloatStaircase steps = new FloatStaircase(pencil.e(), pencil.a(), identity, identity);
        boolean regular = steps.normalRank() == size();
        Pencil.Form form = new Pencil.Form(
                regular, steps.normalRank(), regular ? steps.infiniteBlocks() : List.of(), Trust.ESTIMATED);
        return new Reduction(
                form, regular ? Optional.of(fold(steps, form.index())) : Optional.empty(), steps.isDoubtful());
    }

    /** Takes the powers of s out of B(s), highest first, by {@code (sI - J)^-1 s v = v + (sI - J)^-1 J v}. */
    private Weierstrass fold(FloatStaircase steps, int index) {
        Matrix inverse = steps.inverseOfE();
        Matrix dynamics = inverse.multiply(steps.a());
        Matrix states = steps.c();
        List<Matrix> polynomial = new ArrayList<>();
        Matrix equations = inverse.multiply(steps.b(index));
        for (int power = index - 1; power >= 0; power--) {
            polynomial.add(0, steps.d(power).add(states.multiply(equations)));
            equations = inverse.multiply(steps.b(power)).add(dynamics.multiply(equations));
        }
        return new Weierstrass(
                new Weierstrass.Part(states, dynamics, equations), polynomialPart(polynomial), index, Trust.ESTIMATED);
    }

    /** A block shift that delivers these coefficients of the resolvent one after another. */
    private Weierstrass.Part polynomialPart(List<Matrix> coefficients) {
        int length = coefficients.size() * size();
        if (length == 0) {
            return new Weierstrass.Part(Matrix.zeros(size(), 0), Matrix.zeros(0, 0), Matrix.zeros(0, size()));
        }
        return new Weierstrass.Part(
                Matrix.identity(size(), length),
                Shapes.diagonal(Matrix.filled(length - size(), 1, Scalar.ONE), size()),
                Matrix.vertical(coefficients).negate());
    }

    /** The error for this pencil if it is singular, naming the equations and states at fault. */
    public MathException singularity() {
        FloatMatrix e = FloatMatrix.of(pencil.e());
        FloatMatrix a = FloatMatrix.of(pencil.a());
        FloatMatrix sample = e.largest() == 0 ? a : a.addScaled(-Math.E * Math.max(a.largest(), 1) / e.largest(), e);
        return Singularity.naming(nullSupport(sample.transpose()), nullSupport(sample));
    }

    /** Where null vectors are nonzero: what stands out after one step of inverse iteration. */
    private List<Integer> nullSupport(FloatMatrix singular) {
        Random noise = new Random(size());
        double level = Math.ulp(Math.max(singular.largest(), Double.MIN_NORMAL));
        FloatMatrix nearby = singular.add(FloatMatrix.of(size(), size(), (i, j) -> level * noise.nextGaussian()));
        return FloatLu.of(nearby)
                .map(lu -> lu.solve(FloatMatrix.of(size(), 1, (i, j) -> noise.nextGaussian())))
                .map(vector -> IntStream.range(0, size())
                        .filter(i -> Math.abs(vector.get(i, 0)) > 1e-6 * vector.largest())
                        .boxed()
                        .toList())
                .orElse(List.of());
    }
}
