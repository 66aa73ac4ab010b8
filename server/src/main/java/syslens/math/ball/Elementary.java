package syslens.math.ball;

import java.util.Optional;
import java.util.function.Supplier;
import syslens.math.MathException;
import syslens.math.exact.Rational;

/**
 * Elementary functions at the working precision. A result contains the function's value at every member of the
 * argument, and is exact when the argument is and the value is rational. Complex functions take their principal values.
 */
public final class Elementary {
    private static final int LARGEST_EXACT_ROOT_BITS = 20;

    private Elementary() {}

    public static Real pi() {
        return PowerSeries.pi();
    }

    /** The root of a number <em>known</em> not to be negative: any part of the ball below zero is ignored. */
    public static Real sqrt(Real x) {
        return RealFunctions.sqrt(x);
    }

    public static Real exp(Real x) {
        return RealFunctions.exp(x);
    }

    /** {@code exp(x) - 1}, accurate for small {@code x} too. */
    public static Real expMinusOne(Real x) {
        return RealFunctions.expMinusOne(x);
    }

    /** The natural logarithm of a number proven positive. */
    public static Real log(Real x) {
        return RealFunctions.log(x);
    }

    public static Real log10(Real x) {
        return logarithm(x, 10);
    }

    public static Real log2(Real x) {
        return logarithm(x, 2);
    }

    private static Real logarithm(Real x, int base) {
        Real value = log(x).divide(log(Real.of(base)));
        if (!x.isExact()) {
            return value;
        }
        Real nearest = Real.of(Math.round(value.doubleValue()));
        boolean power = value.contains(nearest)
                && Real.of(base).pow(Math.round(value.doubleValue())).equals(x);
        return power ? nearest : value;
    }

    /** {@code cos x + i sin x}, at the cost of one of them. */
    public static Scalar rotation(Real x) {
        return RealFunctions.rotation(x);
    }

    public static Real sin(Real x) {
        return rotation(x).im();
    }

    public static Real cos(Real x) {
        return rotation(x).re();
    }

    public static Real tan(Real x) {
        Scalar point = rotation(x);
        if (point.re().containsZero()) {
            throw new MathException(
                    "undefined-value", "This angle may be an odd multiple of pi/2, where the tangent is not finite.");
        }
        return point.im().divide(point.re());
    }

    public static Real atan(Real x) {
        return RealFunctions.atan(x);
    }

    /** The angle of the point {@code (x, y)} in {@code (-pi, pi]}; all of that range if the point may cross the cut. */
    public static Real atan2(Real y, Real x) {
        return RealFunctions.atan2(y, x);
    }

    /** The inverse sine of a number <em>known</em> to lie in [-1, 1]. */
    public static Real asin(Real x) {
        return atan2(x, sqrt(Real.ONE.subtract(x).multiply(Real.ONE.add(x))));
    }

    /** The inverse cosine of a number <em>known</em> to lie in [-1, 1]. */
    public static Real acos(Real x) {
        return atan2(sqrt(Real.ONE.subtract(x)), sqrt(Real.ONE.add(x))).scale(1);
    }

    public static Real sinh(Real x) {
        return expMinusOne(x).subtract(expMinusOne(x.negate())).scale(-1);
    }

    public static Real cosh(Real x) {
        return exp(x).add(exp(x.negate())).scale(-1);
    }

    public static Real tanh(Real x) {
        if (x.midpointSign() < 0) {
            return tanh(x.negate()).negate();
        }
        if (!x.radius().isAtMost(Magnitude.powerOfTwo(-4))) {
            return x.radius().isFinite()
                    ? Real.between(tanh(x.lower()), tanh(x.upper()))
                    : Real.ZERO.widen(Magnitude.ONE).withTrust(x.trust());
        }
        Real decay = expMinusOne(x.scale(1).negate());
        return decay.negate().divide(decay.add(Real.TWO));
    }

    /** A real power: of any base if the exponent is an integer, else of a base that is not negative. */
    public static Real pow(Real base, Real exponent) {
        Scalar value = pow(Scalar.of(base), Scalar.of(exponent));
        if (!value.isReal() && !base.containsZero()) {
            throw new MathException("not-real", "This power of a negative number is not real.");
        }
        return value.re();
    }

    /** The angle of a complex number in {@code (-pi, pi]}. */
    public static Real arg(Scalar z) {
        return atan2(z.im(), z.re());
    }

    public static Scalar sqrt(Scalar z) {
        if (z.isReal() && z.re().isAtLeast(Real.ZERO)) {
            return Scalar.of(sqrt(z.re()), z.im());
        }
        if (z.isReal() && z.re().isNegative()) {
            return Scalar.of(z.im(), sqrt(z.re().negate()));
        }
        Real larger = sqrt(z.abs().add(z.re().abs()).scale(-1));
        if (z.containsZero() || larger.containsZero()) {
            return Scalar.ZERO.widenComplex(z.magnitude().sqrt()).withTrust(z.trust());
        }
        if (z.re().containsZero() && !z.re().isZero()) {
            Real size = z.abs();
            return Scalar.of(
                    sqrt(size.add(z.re()).scale(-1)),
                    sqrt(size.subtract(z.re()).scale(-1)).multiply(z.im().midpointSign()));
        }
        Real smaller = z.im().divide(larger).scale(-1);
        if (!z.re().isNegative()) {
            return Scalar.of(larger, smaller);
        }
        Real imaginary =
                z.im().containsZero() ? Real.between(larger.negate(), larger) : larger.multiply(z.im().midpointSign());
        return Scalar.of(smaller.abs(), imaginary);
    }

    public static Scalar exp(Scalar z) {
        return rotation(z.im()).multiply(exp(z.re()));
    }

    public static Scalar log(Scalar z) {
        if (z.containsZero()) {
            throw RealFunctions.logarithmOfZero(z.isZero());
        }
        Real size = z.isReal() || !z.absSquared().isPositive()
                ? log(z.abs().max(z.minimumMagnitude().toReal()))
                : log(z.absSquared()).scale(-1);
        return Scalar.of(size, arg(z));
    }

    public static Scalar log10(Scalar z) {
        return z.isReal() && z.re().isPositive() ? Scalar.of(log10(z.re()), z.im()) : log(z).divide(log(Real.of(10)));
    }

    public static Scalar log2(Scalar z) {
        return z.isReal() && z.re().isPositive() ? Scalar.of(log2(z.re()), z.im()) : log(z).divide(log(Real.TWO));
    }

    public static Scalar sin(Scalar z) {
        Scalar point = rotation(z.re());
        return Scalar.of(point.im().multiply(cosh(z.im())), point.re().multiply(sinh(z.im())));
    }

    public static Scalar cos(Scalar z) {
        Scalar point = rotation(z.re());
        return Scalar.of(
                point.re().multiply(cosh(z.im())),
                point.im().multiply(sinh(z.im())).negate());
    }

    public static Scalar tan(Scalar z) {
        return z.isReal() ? Scalar.of(tan(z.re()), z.im()) : sin(z).divide(cos(z));
    }

    public static Scalar sinh(Scalar z) {
        return overI(sin(timesI(z)));
    }

    public static Scalar cosh(Scalar z) {
        return cos(timesI(z));
    }

    public static Scalar tanh(Scalar z) {
        return z.isReal() ? Scalar.of(tanh(z.re()), z.im()) : overI(tan(timesI(z)));
    }

    public static Scalar atan(Scalar z) {
        return z.isReal() ? Scalar.of(atan(z.re()), z.im()) : overI(atanh(timesI(z)));
    }

    public static Scalar asin(Scalar z) {
        return isInUnitInterval(z)
                ? Scalar.of(asin(z.re()), z.im())
                : Scalar.of(pi().scale(-1)).subtract(acos(z));
    }

    public static Scalar acos(Scalar z) {
        if (isInUnitInterval(z)) {
            return Scalar.of(acos(z.re()), z.im());
        }
        Scalar sum = sqrt(Scalar.ONE.add(z).scale(-1))
                .add(timesI(sqrt(Scalar.ONE.subtract(z).scale(-1))));
        return overI(log(sum)).scale(1);
    }

    public static Scalar asinh(Scalar z) {
        if (z.re().isNegative()) {
            return asinh(z.negate()).negate();
        }
        return closeToIdentity(z, () -> log(z.add(sqrt(z.pow(2).add(Scalar.ONE)))));
    }

    public static Scalar acosh(Scalar z) {
        return log(z.add(sqrt(z.add(Scalar.ONE)).multiply(sqrt(z.subtract(Scalar.ONE)))));
    }

    public static Scalar atanh(Scalar z) {
        return closeToIdentity(
                z,
                () -> log(Scalar.ONE.add(z))
                        .subtract(log(Scalar.ONE.subtract(z)))
                        .scale(-1));
    }

    /** Keeps the relative accuracy near zero of a function that is within {@code |z|^3} of {@code z} there. */
    private static Scalar closeToIdentity(Scalar z, Supplier<Scalar> formula) {
        double lostBits = Math.max(0, -z.magnitude().log2());
        return 2 * lostBits > Precision.bits()
                ? z.widen(z.magnitude().pow(3))
                : Precision.with(Precision.bits() + (int) lostBits, formula);
    }

    /** The principal power {@code exp(exponent * log(base))}, with 0^0 = 1. */
    public static Scalar pow(Scalar base, Scalar exponent) {
        Optional<Scalar> algebraic = exponent.isReal() && exponent.isExact()
                ? rationalPower(base, exponent.re().midpoint())
                : Optional.empty();
        if (algebraic.isPresent() || base.equals(Scalar.ONE)) {
            return algebraic.orElse(base);
        }
        if (!base.containsZero()) {
            return exp(exponent.multiply(log(base)));
        }
        if (!exponent.re().isPositive() || !(base.isZero() || exponent.isReal())) {
            throw new MathException("division-by-zero", "This power of zero, or of what may be zero, is not finite.");
        }
        if (base.isZero()) {
            return base;
        }
        Real largest = exp(exponent.re().multiply(log(base.magnitude().toReal())));
        return Scalar.ZERO
                .widenComplex(largest.magnitude())
                .withTrust(base.trust().and(exponent.trust()));
    }

    private static Optional<Scalar> rationalPower(Scalar base, Rational exponent) {
        if (exponent.numerator().bitLength() >= Long.SIZE - 1) {
            boolean cyclic =
                    exponent.isInteger() && base.isExact() && base.pow(4).equals(Scalar.ONE);
            return cyclic ? Optional.of(base.pow(exponent.numerator().intValue() & 3)) : Optional.empty();
        }
        long count = exponent.numerator().longValue();
        if (exponent.isInteger()) {
            return Optional.of(base.pow(count));
        }
        if (exponent.denominator().bitLength() > LARGEST_EXACT_ROOT_BITS) {
            return Optional.empty();
        }
        int degree = exponent.denominator().intValue();
        if (degree == 2) {
            return Optional.of(sqrt(base).pow(count));
        }
        return base.re()
                .exact()
                .filter(value -> base.isReal() && base.isExact() && value.signum() >= 0)
                .flatMap(value -> value.exactRoot(degree))
                .map(root -> Scalar.of(root.pow(count)));
    }

    private static boolean isInUnitInterval(Scalar z) {
        return z.isReal() && Real.ONE.isAtLeast(z.re()) && z.re().isAtLeast(Real.ONE.negate());
    }

    private static Scalar timesI(Scalar z) {
        return Scalar.of(z.im().negate(), z.re());
    }

    private static Scalar overI(Scalar z) {
        return Scalar.of(z.im(), z.re().negate());
    }
}
