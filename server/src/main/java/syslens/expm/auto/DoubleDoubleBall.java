package syslens.expm.auto;

import java.util.List;
import syslens.math.Budget;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Scalar;
import syslens.math.dense.Kernels;
import syslens.math.dense.Matrix;

/** A matrix of {@link WideNumbers}: about 30 digits in each entry, however small it is beside the others. */
final class DoubleDoubleBall implements EntryBall<DoubleDoubleBall> {
    /** About how many bits a product keeps. */
    static final int BITS = 96;

    private static final int CONVERSION_BITS = 128;

    /** One term of a dot product here costs about this many multiply-adds of the vector kernel. */
    private static final int TERM_COST = 100;

    private final int size;
    private final WideNumbers entries;

    private DoubleDoubleBall(int size, WideNumbers entries) {
        this.size = size;
        this.entries = entries;
    }

    static DoubleDoubleBall of(Matrix matrix) {
        int size = matrix.rows();
        return Precision.with(CONVERSION_BITS, () -> {
            WideNumbers entries = new WideNumbers(size * size);
            matrix.forEachNonZero(
                    (i, j) -> entries.set(i * size + j, matrix.get(i, j).re()));
            return new DoubleDoubleBall(size, entries);
        });
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int bits() {
        return BITS;
    }

    @Override
    public Magnitude magnitude(int at) {
        return entries.magnitude(at);
    }

    @Override
    public Magnitude radius(int at) {
        return entries.radius(at);
    }

    @Override
    public DoubleDoubleBall zero() {
        return new DoubleDoubleBall(size, new WideNumbers(size * size));
    }

    @Override
    public DoubleDoubleBall scale(long powerOfTwo) {
        DoubleDoubleBall result = zero();
        for (int at = 0; at < size * size; at++) {
            result.entries.copy(at, entries, at, powerOfTwo);
        }
        return result;
    }

    @Override
    public DoubleDoubleBall widen(Magnitude[] extra) {
        DoubleDoubleBall result = zero();
        WideNumbers ones = new WideNumbers(2);
        ones.set(0, 1, 0, 0, 0);
        ones.set(1, 1, 0, 0, 0);
        WideNumbers terms = new WideNumbers(2);
        for (int at = 0; at < extra.length; at++) {
            terms.copy(0, entries, at, 0);
            if (!extra[at].isZero()) {
                long unit = (long) extra[at].log2();
                terms.set(1, 0, 0, extra[at].scale(-unit).doubleValue(), unit);
            }
            result.entries.setDotProduct(at, ones, 0, terms, 0, extra[at].isZero() ? 1 : 2);
        }
        return result;
    }

    @Override
    public DoubleDoubleBall multiply(DoubleDoubleBall other, double allowance) {
        DoubleDoubleBall columns = zero();
        for (int at = 0; at < size * size; at++) {
            columns.entries.copy(at, other.entries, at % size * size + at / size, 0);
        }
        Band rowBand = band();
        Band columnBand = columns.band();
        DoubleDoubleBall result = zero();
        Kernels.forEach(size, (long) TERM_COST * size * size * size, i -> {
            for (int j = 0; j < size; j++) {
                int from = Math.max(rowBand.from[i], columnBand.from[j]);
                int count = Math.min(rowBand.to[i], columnBand.to[j]) - from;
                result.entries.setDotProduct(
                        i * size + j, entries, i * size + from, columns.entries, j * size + from, count);
            }
        });
        return result;
    }

    /** For each row, the columns from the first nonzero entry up to and without the one after the last. */
    private static final class Band {
        private final int[] from;
        private final int[] to;

        Band(int size) {
            from = new int[size];
            to = new int[size];
        }
    }

    private Band band() {
        Band band = new Band(size);
        for (int i = 0; i < size; i++) {
            band.to[i] = size;
            while (band.to[i] > 0 && entries.isZero(i * size + band.to[i] - 1)) {
                band.to[i]--;
            }
            while (band.from[i] < band.to[i] && entries.isZero(i * size + band.from[i])) {
                band.from[i]++;
            }
        }
        return band;
    }

    @Override
    public DoubleDoubleBall plusSeries(List<DoubleDoubleBall> powers, int first, double allowance) {
        Budget.check();
        int identity = powers.size() + 1;
        WideNumbers weights = new WideNumbers(identity + 1);
        for (int j = 0; j <= identity; j++) {
            InverseFactorial weight = InverseFactorial.of(j == 0 ? 0 : first + j % identity);
            weights.set(j, weight.high(), weight.low(), weight.high() * 0x1p-104, 0);
        }
        WideNumbers terms = new WideNumbers(identity + 1);
        terms.set(identity, 1, 0, 0, 0);
        DoubleDoubleBall result = zero();
        for (int at = 0; at < size * size; at++) {
            terms.copy(0, entries, at, 0);
            for (int j = 0; j < powers.size(); j++) {
                terms.copy(j + 1, powers.get(j).entries, at, 0);
            }
            result.entries.setDotProduct(at, weights, 0, terms, 0, at % (size + 1) == 0 ? identity + 1 : identity);
        }
        return result;
    }

    @Override
    public Matrix toMatrix() {
        return Matrix.of(size, size, (i, j) -> Scalar.of(entries.get(i * size + j)));
    }
}
