package syslens.math.dense;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.exact.RationalMatrix;

/**
 * An immutable real or complex matrix in which each entry has its own trust and radius. Indices count from 0.
 *
 * <p>Small matrices hold {@link Scalar}s. Large ones hold primitive arrays, or only a recipe over their operands, and
 * make an entry's exact form when it is read. Sparse matrices stay sparse. Arrays passed to a factory are taken over,
 * and arrays returned are fresh.
 */
public final class Matrix {
    /** Products of numbers within this many powers of two of 1 keep about 30 digits in pairs of doubles. */
    private static final int MODERATE_EXPONENT = 400;

    private final Layout layout;
    private final Entries entries;

    /** An empty matrix has no entry to carry a label, yet "there are none" may be an estimate. */
    private final Trust ofEmptiness;

    /** The entry in a row and a column. */
    @FunctionalInterface
    public interface EntryFunction {
        Scalar at(int row, int column);
    }

    /** Receives the place of an entry. */
    @FunctionalInterface
    public interface PlaceConsumer {
        void accept(int row, int column);
    }

    Matrix(Layout layout, Entries entries) {
        this(layout, entries, Trust.EXACT);
    }

    private Matrix(Layout layout, Entries entries, Trust ofEmptiness) {
        if (layout.size() != entries.size()) {
            throw new IllegalArgumentException(entries.size() + " entries for " + layout.size() + " places");
        }
        this.layout = layout;
        this.entries = entries;
        this.ofEmptiness = ofEmptiness;
    }

    /** Evaluates every entry now. Beyond 250,000 entries, each is rounded to about 32 digits with a bound. */
    public static Matrix of(int rows, int columns, EntryFunction entry) {
        Layout layout = Layout.dense(rows, columns);
        return new Matrix(layout, Entries.of(layout.size(), k -> entry.at(k / columns, k % columns)));
    }

    public static Matrix of(Scalar value) {
        return of(1, 1, (i, j) -> value);
    }

    public static Matrix of(RationalMatrix exact) {
        return of(exact.rows(), exact.columns(), (i, j) -> Scalar.of(exact.get(i, j)));
    }

    public static Matrix row(List<Scalar> values) {
        return of(1, values.size(), (i, j) -> values.get(j));
    }

    public static Matrix column(List<Scalar> values) {
        return of(values.size(), 1, (i, j) -> values.get(i));
    }

    /** The same value in every place. */
    public static Matrix filled(int rows, int columns, Scalar value) {
        Layout layout = Layout.dense(rows, columns);
        return new Matrix(layout, of(value).entries.gather(layout.size(), k -> 0));
    }

    public static Matrix identity(int size) {
        return identity(size, size);
    }

    /** Ones on the main diagonal and zeros elsewhere. */
    public static Matrix identity(int rows, int columns) {
        Layout.Builder builder = new Layout.Builder(rows, columns);
        if ((long) rows * columns <= Entries.FEW) {
            return of(rows, columns, (i, j) -> i == j ? Scalar.ONE : Scalar.ZERO);
        }
        double[] ones = new double[Math.min(rows, columns)];
        for (int k = 0; k < ones.length; k++) {
            builder.add(k, k);
            ones[k] = 1;
        }
        return new Matrix(builder.build(), exactly(ones));
    }

    public static Matrix zeros(int rows, int columns) {
        if ((long) rows * columns <= Entries.FEW) {
            return of(rows, columns, (i, j) -> Scalar.ZERO);
        }
        return new Matrix(new Layout.Builder(rows, columns).build(), exactly(new double[0]));
    }

    /** These finite doubles, row by row, as exact numbers. */
    public static Matrix ofDoubles(int rows, int columns, double[] rowMajor) {
        return new Matrix(Layout.dense(rows, columns), exactly(rowMajor));
    }

    private static Entries exactly(double[] values) {
        return Entries.of(new Parts(new Doubles(values, null, null), null), Trust.EXACT);
    }

    /** Finite doubles as exact numbers at the given places, in any order; those in one place add up. */
    public static Matrix sparse(int rows, int columns, int[] rowIndices, int[] columnIndices, double[] values) {
        Layout layout = sparseLayout(rows, columns, rowIndices, columnIndices);
        Doubles sums = new Doubles(layout.size());
        for (int k = 0; k < values.length; k++) {
            sums.add(layout.position(rowIndices[k], columnIndices[k]), values[k], 0, 0);
        }
        return new Matrix(layout, Entries.of(new Parts(sums, null), Trust.EXACT));
    }

    /** Numbers at the given places, in any order; those in one place add up. */
    public static Matrix sparse(int rows, int columns, int[] rowIndices, int[] columnIndices, List<Scalar> values) {
        Layout layout = sparseLayout(rows, columns, rowIndices, columnIndices);
        Scalar[] sums = new Scalar[layout.size()];
        Arrays.fill(sums, Scalar.ZERO);
        for (int k = 0; k < values.size(); k++) {
            int position = layout.position(rowIndices[k], columnIndices[k]);
            sums[position] = sums[position].add(values.get(k));
        }
        return new Matrix(layout, Entries.of(sums.length, k -> sums[k]));
    }

    private static Layout sparseLayout(int rows, int columns, int[] rowIndices, int[] columnIndices) {
        Layout.Builder builder = new Layout.Builder(rows, columns);
        for (int k = 0; k < rowIndices.length; k++) {
            builder.add(rowIndices[k], columnIndices[k]);
        }
        return builder.build();
    }

    /** {@code re + i im}. */
    public static Matrix complex(Matrix re, Matrix im) {
        return im.isExact() && im.isZero() ? re : re.add(im.multiply(Scalar.I));
    }

    /**
     * The real matrix whose entries lie within {@code radius} of {@code high + low}, all finite and row by row. Unless
     * the trust is estimated, an entry of radius zero is exact.
     */
    public static Matrix enclosure(int rows, int columns, double[] high, double[] low, double[] radius, Trust trust) {
        return new Matrix(
                Layout.dense(rows, columns), Entries.of(new Parts(new Doubles(high, low, radius), null), trust));
    }

    /** The same enclosure, which must be finite. Unless the trust is estimated, an entry of radius zero is exact. */
    public static Matrix of(DoubleEnclosure values, Trust trust) {
        return enclosure(values.rows(), values.columns(), values.high(), values.low(), values.radius(), trust);
    }

    /** Floating-point results, row by row, with one estimate of their error. */
    public static Matrix estimate(int rows, int columns, double[] rowMajor, double error) {
        double[] radius = new double[rowMajor.length];
        Arrays.fill(radius, error);
        Parts parts = new Parts(new Doubles(rowMajor, null, radius), null);
        return new Matrix(Layout.dense(rows, columns), Entries.of(parts, Trust.ESTIMATED));
    }

    /** The blocks side by side. An empty block fits anywhere. */
    public static Matrix horizontal(List<Matrix> blocks) {
        return Assembly.horizontal(blocks);
    }

    /** The blocks one above another. An empty block fits anywhere. */
    public static Matrix vertical(List<Matrix> blocks) {
        return Assembly.vertical(blocks);
    }

    public static Matrix blockDiagonal(List<Matrix> blocks) {
        return Assembly.diagonal(blocks);
    }

    static boolean isBetterSparse(int rows, int columns, double stored) {
        double all = (double) rows * columns;
        return all > Entries.FEW && 3 * stored < all;
    }

    Layout layout() {
        return layout;
    }

    Entries entries() {
        return entries;
    }

    /** For each position of another layout of this shape, the position of the same entry here. */
    IntUnaryOperator positionsFor(Layout other) {
        if (layout.equals(other) || (!layout.isSparse() && !other.isSparse())) {
            return k -> k;
        }
        return k -> layout.position(other.row(k), other.column(k));
    }

    public int rows() {
        return layout.rows();
    }

    public int columns() {
        return layout.columns();
    }

    /** Rows by columns, as in "2x3". */
    public String shape() {
        return rows() + "x" + columns();
    }

    public Scalar get(int row, int column) {
        return entries.get(layout.position(Objects.checkIndex(row, rows()), Objects.checkIndex(column, columns())));
    }

    public boolean isSquare() {
        return rows() == columns();
    }

    public boolean isScalar() {
        return rows() == 1 && columns() == 1;
    }

    public boolean isEmpty() {
        return rows() == 0 || columns() == 0;
    }

    public boolean isSparse() {
        return layout.isSparse();
    }

    /** Whether every imaginary part is exactly zero. */
    public boolean isReal() {
        return entries.summary().real()
                || IntStream.range(0, entries.size())
                        .allMatch(k -> entries.get(k).isReal());
    }

    public boolean isExact() {
        return trust() == Trust.EXACT;
    }

    /** Whether every entry is proven to be zero. */
    public boolean isZero() {
        return IntStream.range(0, entries.size()).allMatch(entries::isZero);
    }

    /** Whether this is exactly the identity. */
    public boolean isIdentity() {
        return isSquare()
                && isExact()
                && IntStream.range(0, rows())
                        .allMatch(k -> get(k, k).subtract(Scalar.ONE).isZero())
                && nonZeroCount() == rows();
    }

    /** The number of entries that are not proven to be zero. */
    public int nonZeroCount() {
        return (int) IntStream.range(0, entries.size())
                .filter(k -> !entries.isZero(k))
                .count();
    }

    /** Visits, row by row, each entry that is not proven to be zero. */
    public void forEachNonZero(PlaceConsumer visitor) {
        for (int row = 0; row < rows(); row++) {
            Budget.check();
            for (int k = layout.start(row); k < layout.start(row + 1); k++) {
                if (!entries.isZero(k)) {
                    visitor.accept(row, layout.column(k));
                }
            }
        }
    }

    /** The worst label of any entry. */
    public Trust trust() {
        return entries.summary().trust().and(ofEmptiness);
    }

    /** The largest radius of any entry. */
    public Magnitude bound() {
        if (isExact()) {
            return Magnitude.ZERO;
        }
        if (entries.isPrimitive()) {
            return Magnitude.of(entries.parts().largestRadius());
        }
        Magnitude bound = Magnitude.ZERO;
        for (int k = 0; k < entries.size(); k++) {
            bound = bound.max(entries.get(k).radius());
        }
        return bound;
    }

    /** At least the modulus of every entry. */
    public Magnitude largest() {
        if (entries.isQuickerInDoubles()) {
            double largest = entries.parts().largest();
            if (largest == 0 || Math.abs(Math.getExponent(largest)) <= 2 * MODERATE_EXPONENT) {
                return Magnitude.of(largest);
            }
        }
        Magnitude largest = Magnitude.ZERO;
        for (int k = 0; k < entries.size(); k++) {
            largest = largest.max(entries.get(k).magnitude());
        }
        return largest;
    }

    /** Whether the largest entry is zero or far enough from overflow and underflow for floating-point methods. */
    public boolean suitsDoubles() {
        Magnitude largest = largest();
        return largest.isZero() || Math.abs(largest.log2()) <= MODERATE_EXPONENT;
    }

    /** The fractions of an exact real matrix, made now, one for each entry. */
    public Optional<RationalMatrix> exact() {
        if (!isExact() || !isReal()) {
            return Optional.empty();
        }
        Limits.requireDense(rows(), columns());
        return Optional.of(RationalMatrix.of(
                rows(), columns(), (i, j) -> get(i, j).re().exact().orElseThrow()));
    }

    /** The leading doubles of the real parts, row by row; infinite for an entry beyond the double range. */
    public double[] high() {
        return spread(entries.parts().re()::high);
    }

    /** What to add to {@link #high()} for about 32 digits. */
    public double[] low() {
        return spread(entries.parts().re()::low);
    }

    /** How far each real part may be from {@code high + low}; positive also for an exact entry such as 1/10. */
    public double[] radii() {
        return spread(entries.parts().re()::radius);
    }

    /** The real parts as {@link #high()}, {@link #low()} and {@link #radii()} together; not to be changed. */
    public DoubleEnclosure enclosure() {
        return isSparse()
                ? DoubleEnclosure.of(rows(), columns(), high(), low(), radii())
                : entries.parts().re().enclosure(rows(), columns());
    }

    private double[] spread(IntToDoubleFunction stored) {
        Limits.requireDense(rows(), columns());
        double[] all = new double[rows() * columns()];
        if (!isSparse()) {
            Arrays.setAll(all, stored);
            return all;
        }
        for (int row = 0; row < rows(); row++) {
            for (int k = layout.start(row); k < layout.start(row + 1); k++) {
                all[row * columns() + layout.column(k)] = stored.applyAsDouble(k);
            }
        }
        return all;
    }

    public Matrix re() {
        return entries.summary().real() ? this : new Matrix(layout, Entrywise.realPart(entries));
    }

    public Matrix im() {
        return entries.summary().real()
                ? zeros(rows(), columns())
                : new Matrix(layout, Entrywise.imaginaryPart(entries));
    }

    public Matrix add(Matrix other) {
        return Entrywise.sum(this, 1, sameShape(other, "added"));
    }

    public Matrix subtract(Matrix other) {
        return Entrywise.sum(this, -1, sameShape(other, "subtracted"));
    }

    private Matrix sameShape(Matrix other, String operation) {
        if (rows() != other.rows() || columns() != other.columns()) {
            throw new MathException(
                    "shape-mismatch",
                    "A " + shape() + " matrix and a " + other.shape() + " matrix cannot be " + operation
                            + ": they need the same shape.");
        }
        return other;
    }

    public Matrix negate() {
        return new Matrix(layout, Entrywise.negate(entries));
    }

    /** The matrix product: exact for exact factors up to about 64 states, and otherwise enclosed. */
    public Matrix multiply(Matrix other) {
        return Products.multiply(this, other);
    }

    /** The leading doubles of the real parts times a vector, in plain floating point. */
    public double[] apply(double[] vector) {
        Doubles values = entries.parts().re();
        double[] image = new double[rows()];
        for (int row = 0; row < rows(); row++) {
            for (int k = layout.start(row); k < layout.start(row + 1); k++) {
                image[row] += values.high(k) * vector[layout.column(k)];
            }
        }
        return image;
    }

    public Matrix multiply(Scalar factor) {
        return new Matrix(layout, Entrywise.multiples(entries, of(factor).entries));
    }

    public Matrix divide(Scalar divisor) {
        return multiply(Scalar.ONE.divide(divisor));
    }

    /** The product entry by entry. */
    public Matrix multiplyEntries(Matrix other) {
        Layout result = isSparse() ? layout : sameShape(other, "multiplied entry by entry").layout;
        IntUnaryOperator second = sameShape(other, "multiplied entry by entry").positionsFor(result);
        return new Matrix(
                result, Entrywise.products(result.size(), entries, positionsFor(result), other.entries, second));
    }

    public Matrix transpose() {
        Layout flipped = layout.transpose();
        if (!isSparse() && Math.min(rows(), columns()) <= 1) {
            return new Matrix(flipped, entries);
        }
        return new Matrix(
                flipped, entries.gather(flipped.size(), k -> layout.position(flipped.column(k), flipped.row(k))));
    }

    public Matrix conjugate() {
        return entries.summary().real() ? this : new Matrix(layout, Entrywise.conjugate(entries));
    }

    public Matrix conjugateTranspose() {
        return transpose().conjugate();
    }

    /** Applies a function to every entry now. A sparse matrix stays so if the function keeps zero. */
    public Matrix map(UnaryOperator<Scalar> function) {
        if (layout.size() < (long) rows() * columns()) {
            Scalar background = function.apply(Scalar.ZERO);
            if (!background.isExact() || !background.isZero()) {
                return of(rows(), columns(), (i, j) -> {
                    int position = layout.position(i, j);
                    return position == Layout.ABSENT ? background : function.apply(entries.get(position));
                });
            }
        }
        return new Matrix(layout, Entries.of(entries.size(), k -> function.apply(entries.get(k))));
    }

    /** The block of the given size whose first entry is at {@code (row, column)}. */
    public Matrix block(int row, int column, int rows, int columns) {
        return select(
                IntStream.range(row, row + rows).toArray(),
                IntStream.range(column, column + columns).toArray());
    }

    /** The given rows and columns, in that order, repeats allowed. */
    public Matrix select(int[] rows, int[] columns) {
        return Assembly.select(this, rows.clone(), columns.clone());
    }

    /** The same matrix with every entry stored. */
    public Matrix dense() {
        return isSparse() ? in(Layout.dense(rows(), columns())) : this;
    }

    /** The same matrix with only its nonzero entries stored. */
    public Matrix compressed() {
        Layout.Builder builder = new Layout.Builder(rows(), columns());
        forEachNonZero(builder::add);
        return in(builder.build());
    }

    /** The entries that another layout of this shape stores. */
    Matrix in(Layout other) {
        return new Matrix(other, entries.gather(other.size(), positionsFor(other)));
    }

    /** Adds to the radius of every entry; a real matrix stays real. */
    public Matrix widen(Magnitude extra) {
        if (extra.isZero()) {
            return this;
        }
        Matrix all = dense();
        return new Matrix(all.layout, Entrywise.widen(all.entries, extra));
    }

    /** The same numbers with a label no better than {@code trust}. */
    public Matrix withTrust(Trust trust) {
        if (trust == Trust.EXACT) {
            return this;
        }
        if (isEmpty()) {
            return trust == Trust.ESTIMATED ? new Matrix(layout, entries, trust) : this;
        }
        Matrix all = (long) rows() * columns() <= Entries.MANY ? dense() : this;
        return new Matrix(all.layout, Entrywise.withTrust(all.entries, trust));
    }

    /** Equal shapes and equal entries, radii and labels included. */
    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Matrix that) || rows() != that.rows() || columns() != that.columns()) {
            return false;
        }
        Layout both = layout.union(that.layout);
        IntUnaryOperator here = positionsFor(both);
        IntUnaryOperator there = that.positionsFor(both);
        return (entries.equals(that.entries) && layout.equals(that.layout))
                || IntStream.range(0, both.size())
                        .allMatch(k -> entries.get(here.applyAsInt(k)).equals(that.entries.get(there.applyAsInt(k))));
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows(), columns(), isEmpty() ? Scalar.ZERO : get(0, 0));
    }

    @Override
    public String toString() {
        if ((long) rows() * columns() > Entries.FEW) {
            return shape() + " matrix";
        }
        StringJoiner lines = new StringJoiner("; ", "[", "]");
        for (int i = 0; i < rows(); i++) {
            StringJoiner line = new StringJoiner(", ");
            for (int j = 0; j < columns(); j++) {
                line.add(get(i, j).toString());
            }
            lines.add(line.toString());
        }
        return lines.toString();
    }
}
