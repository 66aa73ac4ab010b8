package syslens.math.dense;

import java.util.Arrays;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Precision;
import syslens.math.ball.Scalar;
import syslens.math.dense.Entries.Summary;

/** The matrix product: on Scalars while that is cheap, and otherwise on primitive arrays to about 30 digits. */
final class Products {
    /** Multiplications of exact numbers that take a small fraction of a second. */
    private static final double EXACT_WORK = 300_000;

    /** Multiplications of balls that go unnoticed. */
    private static final double BALL_WORK = 30_000;

    /** Multiplications of balls that are worth their seconds when more digits are asked for than doubles hold. */
    private static final double PRECISE_WORK = 3_000_000;

    /** How many terms the vector kernel sums in the time that the loop here takes for one. */
    private static final double KERNEL_GAIN = 60;

    /** The kernel keeps about ten arrays the size of its operands; beyond this they would not fit. */
    private static final double KERNEL_ENTRIES = 7_000_000;

    private Products() {}

    /** Receives the positions of one term of a product: {@code result[k] += left[i] * right[j]}. */
    private interface Term {
        void accept(int k, int i, int j);
    }

    static Matrix multiply(Matrix left, Matrix right) {
        if (left.columns() != right.rows()) {
            throw new MathException(
                    "shape-mismatch",
                    "A " + left.shape() + " matrix cannot be multiplied by a " + right.shape()
                            + " matrix: the first needs as many columns as the second has rows.");
        }
        double work = work(left.layout(), right.layout());
        Layout layout = layout(left.layout(), right.layout(), work);
        boolean exact = left.isExact() && right.isExact();
        boolean cheap = work
                <= (exact ? EXACT_WORK : holdsOnlyDoubles(left) || holdsOnlyDoubles(right) ? Entries.FEW : BALL_WORK);
        if (cheap
                && exact
                && !left.isSparse()
                && !right.isSparse()
                && layout.size() <= Entries.MANY
                && left.isReal()
                && right.isReal()) {
            return Matrix.of(left.exact().orElseThrow().multiply(right.exact().orElseThrow()));
        }
        if (layout.size() <= Entries.MANY
                && (cheap || wantsMoreDigits(left, right, work) || !left.suitsDoubles() || !right.suitsDoubles())) {
            return new Matrix(layout, onScalars(layout, left, right));
        }
        return suitsKernel(left, right, work) ? onKernel(left, right) : onArrays(layout, left, right);
    }

    private static boolean wantsMoreDigits(Matrix left, Matrix right, double work) {
        return Precision.bits() > Precision.DEFAULT_BITS
                && work <= PRECISE_WORK
                && !holdsOnlyDoubles(left)
                && !holdsOnlyDoubles(right);
    }

    /** Whether it is known no better than to pairs of doubles, so that Scalars would gain nothing. */
    private static boolean holdsOnlyDoubles(Matrix matrix) {
        return matrix.entries().isPrimitive() && !matrix.isExact();
    }

    /** Encloses the product of real matrices in doubles, however cheap the exact one would be. */
    static DoubleEnclosure enclose(Matrix left, Matrix right) {
        return suitsKernel(left, right, work(left.layout(), right.layout())) || !left.isSparse()
                ? left.enclosure().multiply(right.enclosure())
                : onArrays(Layout.dense(left.rows(), right.columns()), left, right)
                        .enclosure();
    }

    private static Matrix onArrays(Layout layout, Matrix left, Matrix right) {
        Summary summary = left.entries().summary().with(right.entries().summary());
        Parts a = left.entries().parts();
        Parts b = right.entries().parts();
        Parts result = Parts.zeros(layout.size(), summary.real());
        forEachTerm(layout, left.layout(), right.layout(), (k, i, j) -> result.addProduct(k, a, i, b, j));
        return new Matrix(layout, Entries.of(result, summary.trust()));
    }

    private static boolean suitsKernel(Matrix left, Matrix right, double work) {
        double inner = left.columns();
        double entries = inner * (left.rows() + right.columns()) + (double) left.rows() * right.columns();
        return entries <= KERNEL_ENTRIES && work * KERNEL_GAIN > inner * left.rows() * right.columns() + 50 * entries;
    }

    private static Matrix onKernel(Matrix left, Matrix right) {
        Trust trust = left.trust().and(right.trust());
        DoubleEnclosure a = left.enclosure();
        DoubleEnclosure c = right.enclosure();
        if (left.isReal() && right.isReal()) {
            return Matrix.of(a.multiply(c), trust);
        }
        DoubleEnclosure b = left.im().enclosure();
        DoubleEnclosure d = right.im().enclosure();
        return Matrix.complex(
                Matrix.of(a.multiply(c).subtract(b.multiply(d)), trust),
                Matrix.of(a.multiply(d).add(b.multiply(c)), trust));
    }

    private static double work(Layout left, Layout right) {
        if (!right.isSparse()) {
            return (double) left.size() * right.columns();
        }
        if (!left.isSparse()) {
            return (double) left.rows() * right.size();
        }
        double work = 0;
        for (int k = 0; k < left.size(); k++) {
            work += right.start(left.column(k) + 1) - right.start(left.column(k));
        }
        return work;
    }

    private static Layout layout(Layout left, Layout right, double work) {
        if (!Matrix.isBetterSparse(left.rows(), right.columns(), work)) {
            return Layout.dense(left.rows(), right.columns());
        }
        Layout.Builder builder = new Layout.Builder(left.rows(), right.columns());
        for (int row = 0; row < left.rows(); row++) {
            Budget.check();
            for (int i = left.start(row); i < left.start(row + 1); i++) {
                int inner = left.column(i);
                for (int j = right.start(inner); j < right.start(inner + 1); j++) {
                    builder.add(row, right.column(j));
                }
            }
        }
        return builder.build();
    }

    private static Entries onScalars(Layout layout, Matrix left, Matrix right) {
        Scalar[] a = scalars(left.entries());
        Scalar[] b = scalars(right.entries());
        Scalar[] sums = new Scalar[layout.size()];
        Arrays.fill(sums, Scalar.ZERO);
        forEachTerm(layout, left.layout(), right.layout(), (k, i, j) -> {
            sums[k] = sums[k].add(a[i].multiply(b[j]));
        });
        return Entries.of(sums.length, k -> sums[k]);
    }

    private static Scalar[] scalars(Entries entries) {
        Scalar[] values = new Scalar[entries.size()];
        Arrays.setAll(values, entries::get);
        return values;
    }

    private static void forEachTerm(Layout result, Layout left, Layout right, Term term) {
        for (int row = 0; row < left.rows(); row++) {
            for (int i = left.start(row); i < left.start(row + 1); i++) {
                Budget.check();
                int inner = left.column(i);
                for (int j = right.start(inner); j < right.start(inner + 1); j++) {
                    term.accept(result.position(row, right.column(j)), i, j);
                }
            }
        }
    }
}
