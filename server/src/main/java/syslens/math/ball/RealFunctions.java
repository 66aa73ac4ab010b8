package syslens.math.ball;

import java.math.BigInteger;
import java.util.function.Supplier;
import syslens.math.MathException;
import syslens.math.exact.Rational;

/** Reduces real arguments to the range of {@link PowerSeries}, and carries their radii through by slope bounds. */
final class RealFunctions {
    private static final int GUARD_BITS = 24;
    private static final int LARGEST_ANGLE_BITS = 20_000;
    private static final int LARGEST_EXP_ARGUMENT_BITS = 47;
    private static final Magnitude WIDE = Magnitude.powerOfTwo(-8);

    private RealFunctions() {}

    static Real sqrt(Real x) {
        if (x.isNegative()) {
            throw new MathException("not-real", "The square root of a negative number is not real.");
        }
        Rational root = x.exact().flatMap(value -> value.exactRoot(2)).orElse(null);
        if (root != null) {
            return Real.of(root);
        }
        if (x.containsZero()) {
            return Real.ZERO.widen(x.magnitude().sqrt()).abs().withTrust(x.trust());
        }
        if (isRelativelyWide(x)) {
            return Real.between(sqrt(x.lower().max(x.minimumMagnitude().toReal())), sqrt(x.upper()));
        }
        int bits = Precision.bits();
        return Real.of(x.toBall(bits + 4).sqrt(bits), x.trust());
    }

    static Real exp(Real x) {
        if (x.isZero()) {
            return Real.ONE.withTrust(x.trust());
        }
        if (!x.radius().isFinite()) {
            return x;
        }
        if (!x.radius().isAtMost(WIDE)) {
            return Real.between(exp(x.lower()), exp(x.upper()));
        }
        long size = Math.max(0, x.magnitude().exponent());
        if (size >= LARGEST_EXP_ARGUMENT_BITS) {
            if (x.isPositive()) {
                throw Ball.tooLarge();
            }
            return Real.ZERO
                    .widen(Magnitude.powerOfTwo(-(1L << LARGEST_EXP_ARGUMENT_BITS)))
                    .withTrust(x.trust());
        }
        return guarded((int) size, () -> {
            long twos = Math.round(x.doubleValue() / Math.log(2));
            Real reduced = x.center().subtract(PowerSeries.logTwo().multiply(twos));
            Real value =
                    Real.ONE.add(PowerSeries.exponential(reduced).expMinusOne()).scale(twos);
            // e^r - 1 <= 1.01 r for a radius that is not wide.
            return value.widen(value.magnitude().multiply(x.radius()).multiply(1.01));
        });
    }

    static Real expMinusOne(Real x) {
        return x.magnitude().isAtMost(Magnitude.ONE) && x.radius().isAtMost(WIDE)
                ? x.isZero() ? x : guarded(0, () -> PowerSeries.exponential(x).expMinusOne())
                : exp(x).subtract(Real.ONE);
    }

    static Real log(Real x) {
        if (!x.isPositive()) {
            throw x.isNegative()
                    ? new MathException("not-real", "The logarithm of a negative number is not real.")
                    : logarithmOfZero(x.isZero());
        }
        if (x.equals(Real.ONE)) {
            return Real.ZERO;
        }
        if (isRelativelyWide(x)) {
            return Real.between(log(x.lower().max(x.minimumMagnitude().toReal())), log(x.upper()));
        }
        long twos = x.magnitude().multiply(Math.sqrt(2)).exponent();
        return guarded(0, () -> {
            Real near = twos == 0 ? x.center() : x.center().rounded().scale(-twos);
            Real ratio = near.subtract(Real.ONE).divide(near.add(Real.ONE));
            return PowerSeries.areaTangent(ratio)
                    .scale(1)
                    .add(PowerSeries.logTwo().multiply(twos))
                    .widen(x.radius().divide(x.minimumMagnitude()));
        });
    }

    static MathException logarithmOfZero(boolean certain) {
        return new MathException(
                "undefined-value",
                certain
                        ? "The logarithm of zero is not finite."
                        : "This takes the logarithm of a number that may be zero.");
    }

    /** {@code cos x + i sin x}. */
    static Scalar rotation(Real x) {
        if (x.isZero()) {
            return Scalar.of(Real.ONE.withTrust(x.trust()), x);
        }
        long size = Math.max(0, x.magnitude().exponent());
        if (size > LARGEST_ANGLE_BITS || !x.radius().isAtMost(Magnitude.ONE)) {
            return Scalar.ZERO.widenComplex(Magnitude.ONE).withTrust(x.trust());
        }
        Scalar value = Precision.with(Precision.bits() + GUARD_BITS + (int) size, () -> {
            Real quarter = PowerSeries.pi().scale(-1);
            BigInteger turns = x.center()
                    .divide(quarter)
                    .toBall(0)
                    .fixedPoint(1)
                    .add(BigInteger.ONE)
                    .shiftRight(1);
            PowerSeries.ExponentialParts parts =
                    PowerSeries.exponential(x.center().subtract(quarter.multiply(Real.of(Rational.of(turns)))));
            return Scalar.of(parts.cos(), parts.sin()).multiply(Scalar.I.pow(turns.intValue() & 3));
        });
        return value.widenComplex(x.radius()).rounded();
    }

    static Real atan(Real x) {
        if (x.isZero()) {
            return x;
        }
        if (!x.radius().isFinite()) {
            return Real.ZERO.widen(PowerSeries.pi().scale(-1).magnitude()).withTrust(x.trust());
        }
        if (!x.radius().isAtMost(WIDE) && isRelativelyWide(x)) {
            return Real.between(atan(x.lower()), atan(x.upper()));
        }
        Magnitude least = x.minimumMagnitude().max(Magnitude.ONE);
        return guarded(0, () -> {
            Real tangent = x.center().rounded();
            for (int halving = 0; halving < 3; halving++) {
                tangent = tangent.divide(Real.ONE.add(sqrt(Real.ONE.add(tangent.square()))));
            }
            return PowerSeries.arctangent(tangent)
                    .scale(3)
                    .widen(x.radius().divide(least).divide(least));
        });
    }

    static Real atan2(Real y, Real x) {
        if (y.isZero() && (x.isZero() || x.isPositive())) {
            return y;
        }
        Real pi = PowerSeries.pi();
        boolean steep = !y.containsZero() && x.minimumMagnitude().isAtMost(y.minimumMagnitude());
        if (steep) {
            return pi.scale(-1)
                    .multiply(y.midpointSign())
                    .subtract(atan(x.divide(y)))
                    .withTrust(x.trust().and(y.trust()));
        }
        if (x.isPositive()) {
            return atan(y.divide(x));
        }
        if (x.isNegative() && (y.isZero() || !y.containsZero())) {
            return atan(y.divide(x)).add(y.isNegative() ? pi.negate() : pi).withTrust(x.trust());
        }
        // The point may lie on either side of the cut, or at the origin.
        return Real.ZERO.widen(pi.magnitude()).withTrust(x.trust().and(y.trust()));
    }

    private static boolean isRelativelyWide(Real x) {
        return !x.radius().isAtMost(x.magnitude().multiply(WIDE));
    }

    private static Real guarded(int extraBits, Supplier<Real> work) {
        return Precision.with(Precision.bits() + GUARD_BITS + extraBits, work).rounded();
    }
}
