package syslens.math.ball;

import syslens.math.Trust;
import syslens.math.exact.Rational;

/** A complex number whose two parts are each exact or enclosed. Real operands give real results. */
public record Scalar(Real re, Real im) {
    public static final Scalar ZERO = of(0);
    public static final Scalar ONE = of(1);
    public static final Scalar I = of(Real.ZERO, Real.ONE);

    public static Scalar of(long value) {
        return of(Real.of(value));
    }

    public static Scalar of(Rational value) {
        return of(Real.of(value));
    }

    public static Scalar of(Real value) {
        return new Scalar(value, Real.ZERO);
    }

    public static Scalar of(Real re, Real im) {
        return new Scalar(re, im);
    }

    /** Whether the imaginary part is known to be zero. */
    public boolean isReal() {
        return im.isZero();
    }

    public Trust trust() {
        return re.trust().and(im.trust());
    }

    public boolean isExact() {
        return re.isExact() && im.isExact();
    }

    public boolean isZero() {
        return re.isZero() && im.isZero();
    }

    public boolean containsZero() {
        return re.containsZero() && im.containsZero();
    }

    public boolean contains(Scalar other) {
        return re.contains(other.re) && im.contains(other.im);
    }

    public boolean overlaps(Scalar other) {
        return re.overlaps(other.re) && im.overlaps(other.im);
    }

    /** An upper bound on the distance in the plane from the midpoint to any member. */
    public Magnitude radius() {
        return hypotenuse(re.radius(), im.radius());
    }

    /** An upper bound on the absolute value. */
    public Magnitude magnitude() {
        return hypotenuse(re.magnitude(), im.magnitude());
    }

    private static Magnitude hypotenuse(Magnitude first, Magnitude second) {
        return first.isZero() || second.isZero()
                ? first.add(second)
                : first.multiply(first).add(second.multiply(second)).sqrt();
    }

    /** Widens each part by {@code error}, but a real number stays real: see {@link #widenComplex}. */
    public Scalar widen(Magnitude error) {
        return isReal() ? of(re.widen(error), im) : widenComplex(error);
    }

    /** Covers an error that may point in any direction of the plane, even from a real midpoint. */
    public Scalar widenComplex(Magnitude error) {
        return of(re.widen(error), im.widen(error));
    }

    /** This number with a label no better than {@code limit}. */
    public Scalar withTrust(Trust limit) {
        return of(re.withTrust(limit), isReal() ? im : im.withTrust(limit));
    }

    /** The midpoint with no radius; see {@link Real#center()}. */
    public Scalar center() {
        return of(re.center(), im.center());
    }

    /** This number as a ball at the working precision; a real number stays real. */
    public Scalar rounded() {
        return of(re.rounded(), isReal() ? im : im.rounded());
    }

    public Scalar add(Scalar other) {
        return of(re.add(other.re), im.add(other.im));
    }

    public Scalar subtract(Scalar other) {
        return add(other.negate());
    }

    public Scalar multiply(Scalar other) {
        return of(
                re.multiply(other.re).subtract(im.multiply(other.im)),
                re.multiply(other.im).add(im.multiply(other.re)));
    }

    public Scalar multiply(Real factor) {
        return of(re.multiply(factor), im.multiply(factor));
    }

    /** The quotient; refused with {@code division-by-zero} if the divisor may be zero. */
    public Scalar divide(Scalar other) {
        if (other.isReal()) {
            return divide(other.re).withTrust(other.im.trust());
        }
        if (other.radius().isZero()) {
            return multiply(other.conjugate()).divide(other.absSquared());
        }
        // |1/z - 1/m| <= r / (|z| |m|), which stays finite for every divisor that excludes zero.
        Magnitude least = other.minimumMagnitude();
        if (least.isZero()) {
            return divide(Real.ZERO.widen(other.magnitude()));
        }
        return multiply(ONE.divide(other.center())
                .widenComplex(other.radius().divide(least).divide(least)));
    }

    public Scalar divide(Real divisor) {
        return of(re.divide(divisor), im.divide(divisor));
    }

    /** A lower bound on the absolute value. */
    public Magnitude minimumMagnitude() {
        Magnitude first = re.minimumMagnitude();
        Magnitude second = im.minimumMagnitude();
        if (first.isZero() || second.isZero()) {
            return first.max(second);
        }
        return Precision.with(
                64,
                () -> of(first.toReal(), second.toReal())
                        .abs()
                        .minimumMagnitude()
                        .max(first.max(second)));
    }

    public Scalar reciprocal() {
        return ONE.divide(this);
    }

    public Scalar negate() {
        return of(re.negate(), im.negate());
    }

    public Scalar conjugate() {
        return of(re, im.negate());
    }

    /** This number times {@code 2^powerOfTwo}. */
    public Scalar scale(long powerOfTwo) {
        return of(re.scale(powerOfTwo), im.scale(powerOfTwo));
    }

    /** An integer power, with 0^0 = 1. */
    public Scalar pow(long exponent) {
        if (isReal()) {
            return of(re.pow(exponent)).withTrust(im.trust());
        }
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? ONE : this;
        }
        if (exponent < 0) {
            Scalar inverse = reciprocal();
            return inverse.pow(-(exponent + 1)).multiply(inverse);
        }
        Scalar half = pow(exponent / 2);
        Scalar square = of(
                half.re.square().subtract(half.im.square()),
                half.re.multiply(half.im).scale(1));
        return exponent % 2 == 0 ? square : square.multiply(this);
    }

    public Real absSquared() {
        return re.square().add(im.square());
    }

    /** The absolute value, exact when it is rational. */
    public Real abs() {
        return re.isZero() || im.isZero() ? re.add(im).abs() : Elementary.sqrt(absSquared());
    }

    @Override
    public String toString() {
        return isReal() ? re.toString() : "(" + re + " + " + im + " i)";
    }
}
