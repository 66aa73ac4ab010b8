package syslens.expm.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import syslens.math.Budget;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;

/** A matrix of {@link Real} balls at a chosen precision: the slowest arithmetic, and the one without limits. */
final class BigEntryBall implements EntryBall<BigEntryBall> {
    private final int size;
    private final int bits;
    private final Real[] entries;

    private BigEntryBall(int size, int bits, IntFunction<Real> entry) {
        this.size = size;
        this.bits = bits;
        this.entries = Precision.with(bits, () -> {
            Real[] values = new Real[size * size];
            Arrays.setAll(values, at -> {
                Budget.check();
                Real value = entry.apply(at);
                return value.isZero() ? Real.ZERO : value.rounded();
            });
            return values;
        });
    }

    static BigEntryBall of(Matrix matrix, int bits) {
        int size = matrix.rows();
        return new BigEntryBall(
                size, bits, at -> matrix.get(at / size, at % size).re());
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
    public Magnitude magnitude(int at) {
        return entries[at].magnitude();
    }

    @Override
    public Magnitude radius(int at) {
        return entries[at].radius();
    }

    @Override
    public BigEntryBall zero() {
        return new BigEntryBall(size, bits, at -> Real.ZERO);
    }

    @Override
    public BigEntryBall scale(long powerOfTwo) {
        return new BigEntryBall(size, bits, at -> entries[at].scale(powerOfTwo));
    }

    @Override
    public BigEntryBall widen(Magnitude[] extra) {
        return new BigEntryBall(size, bits, at -> entries[at].widen(extra[at]));
    }

    @Override
    public BigEntryBall multiply(BigEntryBall other, double allowance) {
        return new BigEntryBall(size, bits, at -> {
            Real sum = Real.ZERO;
            for (int k = 0; k < size; k++) {
                sum = sum.add(entries[at - at % size + k].multiply(other.entries[k * size + at % size]));
            }
            return sum;
        });
    }

    @Override
    public BigEntryBall plusSeries(List<BigEntryBall> powers, int first, double allowance) {
        Real[] weights = new Real[powers.size() + 1];
        Arrays.setAll(
                weights,
                j -> Precision.with(
                        bits,
                        () -> Real.of(Rational.of(TaylorSum.factorial(first + j))
                                        .reciprocal())
                                .rounded()));
        return new BigEntryBall(size, bits, at -> {
            Real sum = at % (size + 1) == 0 ? entries[at].add(weights[0]) : entries[at];
            for (int j = 0; j < powers.size(); j++) {
                sum = sum.add(powers.get(j).entries[at].multiply(weights[j + 1]));
            }
            return sum;
        });
    }

    @Override
    public Matrix toMatrix() {
        return Matrix.of(size, size, (i, j) -> Scalar.of(entries[i * size + j]));
    }
}
