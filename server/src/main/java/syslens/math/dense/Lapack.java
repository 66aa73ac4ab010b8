package syslens.math.dense;

import static syslens.math.dense.LapackCall.columns;
import static syslens.math.dense.LapackCall.matrix;
import static syslens.math.dense.LapackCall.run;
import static syslens.math.dense.LapackCall.side;
import static syslens.math.dense.LapackCall.status;

import java.util.Optional;
import java.util.stream.IntStream;
import org.netlib.lapack.Dgebal;
import org.netlib.lapack.Dgeev;
import org.netlib.lapack.Dgehrd;
import org.netlib.lapack.Dgeqrf;
import org.netlib.lapack.Dgesdd;
import org.netlib.lapack.Dggev;
import org.netlib.lapack.Dhseqr;
import org.netlib.lapack.Dorghr;
import org.netlib.lapack.Dorgqr;
import org.netlib.lapack.Dpotrf;
import org.netlib.lapack.Dsyevd;
import org.netlib.lapack.Dtrsen;
import org.netlib.lapack.Dtrsyl;
import org.netlib.util.doubleW;
import org.netlib.util.intW;
import syslens.math.Limits;
import syslens.math.MathException;

/**
 * Backward-stable floating-point decompositions of real matrices, from LAPACK 3.1. The results carry no bounds, and the
 * arguments are never changed. Each costs a small multiple of n^3, and is refused beyond 3,000 rows.
 */
public final class Lapack {
    /** Workspace for each row: enough for every routine here to use its blocked form. */
    private static final int WORK = 80;

    /** {@code A = Q T Q'} with Q orthogonal and T upper triangular but for a 2x2 block for each complex pair. */
    public record Schur(FloatMatrix t, FloatMatrix q, double[] re, double[] im) {}

    /** {@code A = Q H Q'} with Q orthogonal and H zero below its first subdiagonal. */
    public record Hessenberg(FloatMatrix h, FloatMatrix q) {}

    /**
     * Eigenvalues and right eigenvectors. A complex pair is adjacent, positive imaginary part first, and its two columns
     * are the real and imaginary part of the first one's eigenvector.
     */
    public record Eigen(double[] re, double[] im, FloatMatrix vectors) {}

    /** {@code A = U diag(values) V'} with the values descending. */
    public record Svd(FloatMatrix u, double[] values, FloatMatrix v) {}

    /** {@code A = Q R} with orthonormal columns in Q and R upper triangular. */
    public record Qr(FloatMatrix q, FloatMatrix r) {}

    private Lapack() {}

    private static double[] workspace(int size) {
        return new double[WORK * (size + 1)];
    }

    /** Powers of two d such that {@code A[i][j] d[j] / d[i]} has rows and columns of similar norms. */
    public static double[] balance(FloatMatrix a) {
        int n = side(a);
        double[] copy = columns(a);
        double[] scale = new double[n];
        run(n, "a balancing", info -> Dgebal.dgebal("S", n, copy, 0, n, new intW(0), new intW(0), scale, 0, info));
        return scale;
    }

    public static Hessenberg hessenberg(FloatMatrix a) {
        int n = side(a);
        double[] q = columns(a);
        double[] tau = new double[n];
        double[] work = workspace(n);
        run(n, "the Hessenberg form", info -> Dgehrd.dgehrd(n, 1, n, q, 0, n, tau, 0, work, 0, work.length, info));
        FloatMatrix h = FloatMatrix.of(n, n, (i, j) -> i > j + 1 ? 0 : q[j * n + i]);
        run(n, "the Hessenberg form", info -> Dorghr.dorghr(n, 1, n, q, 0, n, tau, 0, work, 0, work.length, info));
        return new Hessenberg(h, matrix(n, n, q));
    }

    public static Schur schur(FloatMatrix a) {
        int n = side(a);
        Hessenberg start = hessenberg(a);
        double[] t = columns(start.h());
        double[] q = columns(start.q());
        double[] re = new double[n];
        double[] im = new double[n];
        double[] work = workspace(n);
        run(
                n,
                "the Schur form",
                info -> Dhseqr.dhseqr("S", "V", n, 1, n, t, 0, n, re, 0, im, 0, q, 0, n, work, 0, work.length, info));
        return new Schur(matrix(n, n, t), matrix(n, n, q), re, im);
    }

    /** Moves the chosen eigenvalues to the top left. Choosing one of a complex pair moves both. */
    public static Schur reorder(Schur form, boolean[] chosen) {
        int n = side(form.t(), form.q());
        boolean[] select = selection(chosen, n);
        double[] t = columns(form.t());
        double[] q = columns(form.q());
        double[] re = new double[n];
        double[] im = new double[n];
        double[] work = workspace(n);
        run(
                n,
                "an ordered Schur form",
                info -> Dtrsen.dtrsen(
                        "N",
                        "V",
                        select,
                        0,
                        n,
                        t,
                        0,
                        n,
                        q,
                        0,
                        n,
                        re,
                        0,
                        im,
                        0,
                        new intW(0),
                        new doubleW(0),
                        new doubleW(0),
                        work,
                        0,
                        work.length,
                        new int[1],
                        0,
                        1,
                        info));
        return new Schur(matrix(n, n, t), matrix(n, n, q), re, im);
    }

    private static boolean[] selection(boolean[] chosen, int size) {
        if (chosen.length != size) {
            throw new IllegalArgumentException(chosen.length + " choices for " + size + " eigenvalues");
        }
        return chosen.clone();
    }

    /** Solves {@code A X + X B = C} by the method of Bartels and Stewart; refused if A and -B share an eigenvalue. */
    public static FloatMatrix sylvester(FloatMatrix a, FloatMatrix b, FloatMatrix c) {
        return sylvester(schur(a), false, schur(b), false, c);
    }

    /** Solves {@code A X + X B = C} from Schur forms, with A or B transposed on request. */
    public static FloatMatrix sylvester(Schur a, boolean transposeA, Schur b, boolean transposeB, FloatMatrix c) {
        int m = side(a.t());
        int n = side(b.t());
        double[] x = columns(a.q().transpose().multiply(c).multiply(b.q()));
        double[] left = columns(a.t());
        double[] right = columns(b.t());
        doubleW scale = new doubleW(1);
        int status = status(
                Math.min(m, n) == 0 ? 0 : Math.max(m, n),
                info -> Dtrsyl.dtrsyl(
                        transposeA ? "T" : "N",
                        transposeB ? "T" : "N",
                        1,
                        m,
                        n,
                        left,
                        0,
                        m,
                        right,
                        0,
                        n,
                        x,
                        0,
                        m,
                        scale,
                        info));
        if (status != 0 || scale.val != 1) {
            throw new MathException(
                    "singular-matrix",
                    "This equation has no unique solution: two eigenvalues add up to zero, within rounding.");
        }
        return a.q().multiply(matrix(m, n, x)).multiply(b.q().transpose());
    }

    /** The eigenvalues and eigenvectors; for a symmetric matrix they are real, ascending and orthonormal. */
    public static Eigen eigen(FloatMatrix a) {
        int n = side(a);
        double[] copy = columns(a);
        double[] re = new double[n];
        double[] im = new double[n];
        if (a.isSymmetric()) {
            double[] work = new double[WORK * (n + 1) + 3 * n * n];
            int[] integers = new int[5 * n + 3];
            run(
                    n,
                    "the eigenvalues",
                    info -> Dsyevd.dsyevd(
                            "V", "L", n, copy, 0, n, re, 0, work, 0, work.length, integers, 0, integers.length, info));
            return new Eigen(re, im, matrix(n, n, copy));
        }
        double[] vectors = new double[n * n];
        double[] work = workspace(n);
        run(
                n,
                "the eigenvalues",
                info -> Dgeev.dgeev(
                        "N",
                        "V",
                        n,
                        copy,
                        0,
                        n,
                        re,
                        0,
                        im,
                        0,
                        new double[1],
                        0,
                        1,
                        vectors,
                        0,
                        n,
                        work,
                        0,
                        work.length,
                        info));
        return new Eigen(re, im, matrix(n, n, vectors));
    }

    /** The eigenvalues and eigenvectors of {@code A x = s E x} by QZ; an infinite eigenvalue is not finite here. */
    public static Eigen eigen(FloatMatrix a, FloatMatrix e) {
        int n = side(a, e);
        double[] s = columns(a);
        double[] t = columns(e);
        double[] re = new double[n];
        double[] im = new double[n];
        double[] beta = new double[n];
        double[] vectors = new double[n * n];
        double[] work = workspace(n);
        run(
                n,
                "the eigenvalues",
                info -> Dggev.dggev(
                        "N",
                        "V",
                        n,
                        s,
                        0,
                        n,
                        t,
                        0,
                        n,
                        re,
                        0,
                        im,
                        0,
                        beta,
                        0,
                        new double[1],
                        0,
                        1,
                        vectors,
                        0,
                        n,
                        work,
                        0,
                        work.length,
                        info));
        for (int k = 0; k < n; k++) {
            boolean secondOfPair = k > 0 && im[k - 1] > 0;
            re[k] = secondOfPair ? re[k - 1] : re[k] / beta[k];
            im[k] = secondOfPair ? -im[k - 1] : im[k] / beta[k];
        }
        return new Eigen(re, im, matrix(n, n, vectors));
    }

    /** The upper triangular R with {@code R' R = A}, if the upper triangle of A defines a positive definite matrix. */
    public static Optional<FloatMatrix> cholesky(FloatMatrix a) {
        int n = side(a);
        double[] r = columns(a);
        return status(n, info -> Dpotrf.dpotrf("U", n, r, 0, n, info)) == 0
                ? Optional.of(FloatMatrix.of(n, n, (i, j) -> i <= j ? r[j * n + i] : 0))
                : Optional.empty();
    }

    /** With {@code full}, U and V are square; otherwise they have one column for each singular value. */
    public static Svd svd(FloatMatrix a, boolean full) {
        int m = a.rows();
        int n = a.columns();
        int count = Math.min(m, n);
        int left = full ? m : count;
        int right = full ? n : count;
        Limits.requireDense(Math.max(m, n), Math.max(left, right));
        if (count == 0) {
            return new Svd(identity(m, left), new double[0], identity(n, right));
        }
        double[] copy = columns(a);
        double[] values = new double[count];
        double[] u = new double[m * left];
        double[] transposed = new double[right * n];
        double[] work = new double[WORK * (2 * count + Math.max(left, right)) + Math.max(m, n) + 8 * count * count];
        run(
                count,
                "the singular values",
                info -> Dgesdd.dgesdd(
                        full ? "A" : "S",
                        m,
                        n,
                        copy,
                        0,
                        m,
                        values,
                        0,
                        u,
                        0,
                        m,
                        transposed,
                        0,
                        right,
                        work,
                        0,
                        work.length,
                        new int[8 * count],
                        0,
                        info));
        return new Svd(matrix(m, left, u), values, new FloatMatrix(n, right, transposed));
    }

    /** With {@code full}, Q is square; otherwise it has no more columns than A. */
    public static Qr qr(FloatMatrix a, boolean full) {
        int m = a.rows();
        int n = a.columns();
        int count = Math.min(m, n);
        int width = full ? m : count;
        Limits.requireDense(m, width);
        if (count == 0) {
            return new Qr(identity(m, width), FloatMatrix.zeros(width, n));
        }
        double[] copy = columns(a);
        double[] tau = new double[count];
        double[] work = workspace(Math.max(n, width));
        run(count, "the QR factors", info -> Dgeqrf.dgeqrf(m, n, copy, 0, m, tau, 0, work, 0, work.length, info));
        double[] q = IntStream.range(0, m * width)
                .mapToDouble(k -> k < m * count ? copy[k] : 0)
                .toArray();
        run(
                count,
                "the QR factors",
                info -> Dorgqr.dorgqr(m, width, count, q, 0, m, tau, 0, work, 0, work.length, info));
        return new Qr(matrix(m, width, q), FloatMatrix.of(width, n, (i, j) -> i <= j ? copy[j * m + i] : 0));
    }

    private static FloatMatrix identity(int rows, int columns) {
        return FloatMatrix.of(rows, columns, (i, j) -> i == j ? 1 : 0);
    }
}
