package syslens.expm.auto;

import static syslens.expm.auto.Pairs.NO_LOW;
import static syslens.math.dense.ErrorFree.UNIT;
import static syslens.math.dense.ErrorFree.productError;
import static syslens.math.dense.ErrorFree.roundedUp;
import static syslens.math.dense.ErrorFree.sumError;

import java.util.List;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.DoubleEnclosure;
import syslens.math.dense.Matrix;
import syslens.math.dense.SplitProduct;

/**
 * A norm ball whose centre is {@code (high + low) 2^exponent}, multiplied by {@link PairProduct}s. The arrays are kept
 * far from overflow, and each low part is at most u times its high part.
 */
final class SplitBall implements NormBall<SplitBall> {
    /** About how many bits the most accurate product keeps. */
    static final int BITS = 92;

    /** The arrays are rescaled once their norm leaves this many powers of two around 1. */
    private static final int DRIFT = 150;

    /** In units of the arrays, more than all that underflow can take in one operation. */
    private static final double UNDERFLOW = 0x1p-700;

    /** The relative error of a short sum of products in pairs of doubles, and in single ones. */
    private static final double PAIR_SUM_ERROR = 0x1p-96;

    private static final double PLAIN_SUM_ERROR = 0x1p-49;
    private final Pairs pairs;
    private final long exponent;
    private final Magnitude error;

    private SplitBall(Pairs pairs, long exponent, Magnitude error) {
        this.pairs = pairs;
        this.exponent = exponent;
        this.error = error;
    }

    /** All the matrices of an enclosure with entries below {@code 2^480}, times {@code 2^exponent}. */
    static SplitBall of(DoubleEnclosure entries, long exponent) {
        Magnitude error = Magnitude.of(Norms.frobenius(entries.radius())).scale(exponent);
        return of(new Pairs(entries.rows(), entries.high(), entries.low()), exponent, error);
    }

    static SplitBall of(Pairs pairs, long exponent, Magnitude error) {
        int drift = Math.getExponent(pairs.norm());
        Magnitude total = error.add(Magnitude.of(UNDERFLOW).scale(exponent));
        if (Math.abs(drift) <= DRIFT) {
            return new SplitBall(pairs, exponent, total);
        }
        double factor = Math.scalb(1.0, -drift);
        double[] high = Norms.scaled(pairs.high(), factor);
        double[] low = Norms.scaled(pairs.low(), factor);
        SplitProduct.normalise(high, low);
        Pairs rescaled = new Pairs(pairs.size(), high, low, roundedUp(pairs.norm() * factor));
        return new SplitBall(
                rescaled, exponent + drift, total.add(Magnitude.of(UNDERFLOW).scale(exponent + drift)));
    }

    @Override
    public int size() {
        return pairs.size();
    }

    @Override
    public int bits() {
        return BITS;
    }

    @Override
    public Magnitude error() {
        return error;
    }

    @Override
    public Magnitude centerNorm() {
        return Magnitude.of(roundedUp(pairs.norm())).scale(exponent);
    }

    /** A bound on the spectral norm of every member, which costs more as {@code slack} nears 1. */
    Magnitude spectralNorm(double slack) {
        double norm = Norms.spectral(pairs.high(), size(), pairs.norm(), slack) + UNIT * pairs.norm();
        return Magnitude.of(roundedUp(norm)).scale(exponent).add(error);
    }

    /** The high part times {@code 2^shift}, as plain doubles. */
    double[] approximation(double shift) {
        return Norms.scaled(pairs.high(), Math.pow(2, exponent + shift));
    }

    @Override
    public SplitBall widen(Magnitude extra) {
        return new SplitBall(pairs, exponent, error.add(extra));
    }

    @Override
    public SplitBall center() {
        return new SplitBall(pairs, exponent, Magnitude.ZERO);
    }

    @Override
    public SplitBall centerInDoubles() {
        return center();
    }

    @Override
    public SplitBall zero() {
        return new SplitBall(new Pairs(size(), new double[size() * size()], NO_LOW, 0), 0, Magnitude.ZERO);
    }

    @Override
    public SplitBall scale(long powerOfTwo) {
        return new SplitBall(pairs, exponent + powerOfTwo, error.scale(powerOfTwo));
    }

    @Override
    public SplitBall multiply(SplitBall other, double allowance) {
        long sum = exponent + other.exponent;
        PairProduct product = PairProduct.of(pairs, other.pairs, Math.pow(2, allowance - (double) sum));
        return of(
                product.value(),
                sum,
                inheritedError(other).add(Magnitude.of(product.error()).scale(sum)));
    }

    @Override
    public SplitBall plusSeries(List<SplitBall> powers, int first, double allowance) {
        Magnitude total = centerNorm().add(InverseFactorial.of(first).magnitude());
        Magnitude inherited = error;
        for (int j = 0; j < powers.size(); j++) {
            Magnitude weight = InverseFactorial.of(first + j + 1).magnitude();
            total = total.add(weight.multiply(powers.get(j).centerNorm()));
            inherited = inherited.add(weight.multiply(powers.get(j).error));
        }
        boolean plain = total.multiply(PLAIN_SUM_ERROR).log2() <= allowance;
        long unit = (long) total.log2();
        int size = size();
        double[] sumHigh = new double[size * size];
        double[] sumLow = plain ? NO_LOW : new double[size * size];
        InverseFactorial constant = InverseFactorial.of(first);
        for (int i = 0; i < size; i++) {
            sumHigh[i * size + i] = scaled(constant.high(), -unit);
            if (!plain) {
                sumLow[i * size + i] = scaled(constant.low(), -unit);
            }
        }
        addTo(sumHigh, sumLow, InverseFactorial.of(0), unit, plain);
        for (int j = 0; j < powers.size(); j++) {
            powers.get(j).addTo(sumHigh, sumLow, InverseFactorial.of(first + j + 1), unit, plain);
        }
        if (!plain) {
            SplitProduct.normalise(sumHigh, sumLow);
        }
        Magnitude rounding = total.multiply(plain ? PLAIN_SUM_ERROR : PAIR_SUM_ERROR);
        return of(new Pairs(size, sumHigh, sumLow), unit, inherited.add(rounding));
    }

    /** Adds {@code weight} times the centre to a sum that is held in units of {@code 2^unit}. */
    private void addTo(double[] sumHigh, double[] sumLow, InverseFactorial weight, long unit, boolean plain) {
        if (pairs.norm() == 0) {
            return;
        }
        double[] high = pairs.high();
        double weightHigh = scaled(weight.high(), exponent - unit);
        double weightLow = scaled(weight.low(), exponent - unit);
        if (plain) {
            for (int at = 0; at < high.length; at++) {
                sumHigh[at] += weightHigh * high[at];
            }
            return;
        }
        double[] lows = pairs.low();
        for (int at = 0; at < high.length; at++) {
            double product = weightHigh * high[at];
            double sum = sumHigh[at] + product;
            double carried = sumError(sumHigh[at], product, sum) + productError(weightHigh, high[at], product);
            sumLow[at] += carried + (weightHigh * lows[at] + weightLow * high[at]);
            sumHigh[at] = sum;
        }
    }

    private static double scaled(double value, long powerOfTwo) {
        return Math.scalb(value, (int) Math.max(-3000, Math.min(3000, powerOfTwo)));
    }

    @Override
    public Matrix toMatrix(Magnitude radius, Balancing balancing, Pattern pattern) {
        int size = size();
        double[] high = pairs.high();
        double[] lows = pairs.low();
        if (Math.abs(exponent) + balancing.spread() > Balancing.SPREAD_IN_DOUBLES
                || Math.abs(radius.log2()) + balancing.spread() > Balancing.SPREAD_IN_DOUBLES) {
            return Matrix.of(size, size, (i, j) -> {
                Real center = Real.enclosure(high[i * size + j], lows[i * size + j], 0);
                Real entry = center.scale(exponent).widen(radius).scale(balancing.shift(i, j));
                return pattern.reaches(i, j) ? Scalar.of(entry) : Scalar.ZERO;
            });
        }
        double[] newHigh = new double[high.length];
        double[] newLow = new double[high.length];
        double[] radii = new double[high.length];
        double bound = Math.max(roundedUp(radius.doubleValue()), Double.MIN_NORMAL);
        double unit = Math.scalb(1.0, (int) exponent);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (pattern.reaches(i, j)) {
                    double factor = balancing.factor(i, j);
                    newHigh[i * size + j] = high[i * size + j] * (unit * factor);
                    newLow[i * size + j] = lows[i * size + j] * (unit * factor);
                    radii[i * size + j] = bound * factor + Double.MIN_NORMAL;
                }
            }
        }
        return Matrix.enclosure(size, size, newHigh, newLow, radii, Trust.CERTIFIED);
    }
}
