package syslens.expm.auto;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import syslens.math.Budget;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.SplitProduct;
import syslens.math.exact.Rational;

/** A norm ball of any precision: the centre is a matrix of integers of at most {@code bits} bits, times one power of 2. */
final class FixedPointBall implements NormBall<FixedPointBall> {
    private static final int GUARD_BITS = 16;
    private static final int FEWEST_BITS = 32;
    private static final int DOUBLE_BITS = 53;

    private final int size;
    private final int bits;
    private final BigInteger[] entries;
    private final long exponent;
    private final Magnitude error;
    private final SplitBall inDoubles;

    private FixedPointBall(
            int size, int bits, BigInteger[] entries, long exponent, Magnitude error, SplitBall inDoubles) {
        this.size = size;
        this.bits = bits;
        this.entries = entries;
        this.exponent = exponent;
        this.error = error;
        this.inDoubles = inDoubles;
    }

    /** All the members of a real square matrix, in balanced coordinates. */
    static FixedPointBall of(Matrix matrix, Balancing balancing, int bits) {
        return Precision.with(bits + GUARD_BITS, () -> {
            int size = matrix.rows();
            Real[] values = new Real[size * size];
            Magnitude largest = Magnitude.ZERO;
            for (int at = 0; at < values.length; at++) {
                Budget.check();
                int i = at / size;
                int j = at % size;
                values[at] = matrix.get(i, j).re().rounded().scale(-balancing.shift(i, j));
                largest = largest.max(values[at].magnitude());
            }
            long exponent = (long) Math.ceil(largest.log2()) - bits;
            BigInteger[] entries = new BigInteger[values.length];
            Magnitude squares = Magnitude.ZERO;
            for (int at = 0; at < values.length; at++) {
                Real units = values[at].center().scale(-exponent);
                boolean negligible = units.magnitude().isAtMost(Magnitude.ONE);
                entries[at] = negligible ? BigInteger.ZERO : units.midpoint().floor();
                squares = squares.add(
                        values[at].radius().add(units.radius().scale(exponent)).pow(2));
            }
            return rounded(size, bits, entries, exponent, squares.sqrt().add(units(size, exponent)));
        });
    }

    /** Drops the bits beyond the precision, which moves each entry by less than one unit. */
    private static FixedPointBall rounded(int size, int bits, BigInteger[] entries, long exponent, Magnitude error) {
        int excess = Math.max(0, length(entries) - bits);
        BigInteger[] kept = shifted(entries, excess);
        long unit = exponent + excess;
        Magnitude total = excess == 0 ? error : error.add(units(size, unit));
        return new FixedPointBall(size, bits, kept, unit, total, toDoubles(size, kept, unit));
    }

    private static SplitBall toDoubles(int size, BigInteger[] entries, long exponent) {
        int dropped = length(entries) - 2 * DOUBLE_BITS;
        double[] high = new double[entries.length];
        double[] low = new double[entries.length];
        for (int at = 0; at < entries.length; at++) {
            BigInteger leading = entries[at].shiftRight(dropped);
            high[at] = (double) leading.shiftRight(DOUBLE_BITS).longValue() * 0x1p53;
            low[at] = (double) (leading.longValue() & ((1L << DOUBLE_BITS) - 1));
        }
        SplitProduct.normalise(high, low);
        return SplitBall.of(new Pairs(size, high, low), exponent + dropped, units(size, exponent + dropped));
    }

    /** The norm of a matrix of that size whose entries are all {@code 2^exponent}. */
    private static Magnitude units(int size, long exponent) {
        return Magnitude.of(size).scale(exponent);
    }

    private static int length(BigInteger[] entries) {
        int length = 0;
        for (BigInteger entry : entries) {
            length = Math.max(length, entry.bitLength());
        }
        return length;
    }

    private static BigInteger[] shifted(BigInteger[] entries, int right) {
        BigInteger[] result = new BigInteger[entries.length];
        Arrays.setAll(result, at -> entries[at].shiftRight(right));
        return result;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int bits() {
        return bits;
    }

    @Override
    public Magnitude error() {
        return error;
    }

    @Override
    public Magnitude centerNorm() {
        return inDoubles.norm();
    }

    @Override
    public FixedPointBall widen(Magnitude extra) {
        return new FixedPointBall(size, bits, entries, exponent, error.add(extra), inDoubles);
    }

    @Override
    public FixedPointBall center() {
        return new FixedPointBall(size, bits, entries, exponent, Magnitude.ZERO, inDoubles);
    }

    @Override
    public SplitBall centerInDoubles() {
        return inDoubles;
    }

    @Override
    public FixedPointBall zero() {
        BigInteger[] zeros = new BigInteger[entries.length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return new FixedPointBall(size, bits, zeros, 0, Magnitude.ZERO, inDoubles.zero());
    }

    @Override
    public FixedPointBall scale(long powerOfTwo) {
        return new FixedPointBall(
                size, bits, entries, exponent + powerOfTwo, error.scale(powerOfTwo), inDoubles.scale(powerOfTwo));
    }

    @Override
    public FixedPointBall multiply(FixedPointBall other, double allowance) {
        double needed = centerNorm().multiply(other.centerNorm()).multiply(size).log2() - allowance + GUARD_BITS;
        int precision = needed < bits ? (int) Math.max(FEWEST_BITS, needed) : bits;
        FixedPointBall left = withLength(precision);
        FixedPointBall right = other.equals(this) ? left : other.withLength(precision);
        IntegerProduct product = IntegerProduct.of(left.entries, right.entries, size, precision);
        long unit = left.exponent + right.exponent;
        Magnitude total = left.inheritedError(right).add(product.error().multiply(units(size, unit)));
        return rounded(size, bits, product.entries(), unit + product.shift(), total);
    }

    /** The same ball, widened if need be, with its largest entry exactly this long. */
    private FixedPointBall withLength(int precision) {
        int excess = length(entries) - precision;
        if (excess > 0) {
            return rounded(size, precision, entries, exponent, error);
        }
        return new FixedPointBall(size, precision, shifted(entries, excess), exponent + excess, error, inDoubles);
    }

    @Override
    public FixedPointBall plusSeries(List<FixedPointBall> powers, int first, double allowance) {
        long top = Math.max(-TaylorSum.log2Factorial(first), top());
        for (int j = 0; j < powers.size(); j++) {
            top = Math.max(top, powers.get(j).top() - TaylorSum.log2Factorial(first + j + 1));
        }
        long unit = top - bits;
        BigInteger[] sums = new BigInteger[entries.length];
        BigInteger constant = weight(first, -unit);
        Arrays.setAll(sums, at -> at % (size + 1) == 0 ? constant : BigInteger.ZERO);
        Magnitude total = Magnitude.powerOfTwo(unit).add(addTo(sums, 0, unit));
        for (int j = 0; j < powers.size(); j++) {
            Budget.check();
            total = total.add(powers.get(j).addTo(sums, first + j + 1, unit));
        }
        return rounded(size, bits, sums, unit, total);
    }

    /** No entry exceeds 2 to this power. */
    private long top() {
        return centerNorm().isZero() ? Long.MIN_VALUE / 2 : exponent + length(entries);
    }

    /** Adds this over {@code k!} to sums held in units of {@code 2^unit}, and returns the error that this brings. */
    private Magnitude addTo(BigInteger[] sums, int k, long unit) {
        if (!centerNorm().isZero()) {
            int length = length(entries);
            BigInteger weight = weight(k, exponent + length - unit);
            for (int at = 0; at < sums.length; at++) {
                sums[at] = sums[at].add(entries[at].multiply(weight).shiftRight(length));
            }
        }
        return error.scale(-TaylorSum.log2Factorial(k)).add(units(size, unit + 1));
    }

    /** {@code 2^powerOfTwo / k!}, rounded down. */
    private static BigInteger weight(int k, long powerOfTwo) {
        return powerOfTwo < 0
                ? BigInteger.ZERO
                : BigInteger.ONE.shiftLeft((int) powerOfTwo).divide(TaylorSum.factorial(k));
    }

    @Override
    public Matrix toMatrix(Magnitude radius, Balancing balancing, Pattern pattern) {
        return Precision.with(
                bits + GUARD_BITS,
                () -> Matrix.of(size, size, (i, j) -> {
                    Real center = Real.of(Rational.of(entries[i * size + j])).rounded();
                    Real entry = center.scale(exponent).widen(radius).scale(balancing.shift(i, j));
                    return pattern.reaches(i, j) ? Scalar.of(entry) : Scalar.ZERO;
                }));
    }
}
