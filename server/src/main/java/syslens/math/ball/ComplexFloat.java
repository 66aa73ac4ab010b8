package syslens.math.ball;

import java.math.BigInteger;

/** The point {@code (re + i im) 2^exponent}: no radius and one exponent, so several times cheaper than a {@link Scalar}. */
record ComplexFloat(BigInteger re, BigInteger im, long exponent) {
    static final ComplexFloat ZERO = new ComplexFloat(BigInteger.ZERO, BigInteger.ZERO, 0);

    private static final int DOUBLE_BITS = 60;

    /** Within a relative {@code 2^(4-bits)} of the midpoint. */
    static ComplexFloat of(Scalar value, int bits) {
        Ball re = value.re().toBall(bits + 8);
        Ball im = value.im().toBall(bits + 8);
        return new ComplexFloat(re.mantissa(), BigInteger.ZERO, re.exponent())
                .add(new ComplexFloat(BigInteger.ZERO, im.mantissa(), im.exponent()), bits);
    }

    /** Close to {@code (re + i im) 2^exponent}. */
    static ComplexFloat of(double re, double im, long exponent) {
        int shift = DOUBLE_BITS - Math.getExponent(Math.max(Math.abs(re), Math.abs(im)));
        return new ComplexFloat(
                BigInteger.valueOf((long) Math.scalb(re, shift)),
                BigInteger.valueOf((long) Math.scalb(im, shift)),
                exponent - shift);
    }

    boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    /** For a point other than zero, {@code 2^(top-1) <= modulus <= 2^(top+1/2)}. */
    long top() {
        return isZero() ? Long.MIN_VALUE / 4 : exponent + Math.max(re.bitLength(), im.bitLength());
    }

    ComplexFloat negate() {
        return new ComplexFloat(re.negate(), im.negate(), exponent);
    }

    /** The exact product. */
    ComplexFloat multiply(ComplexFloat other) {
        return new ComplexFloat(
                re.multiply(other.re).subtract(im.multiply(other.im)),
                re.multiply(other.im).add(im.multiply(other.re)),
                exponent + other.exponent);
    }

    /** The sum, to within {@code 2^(3-bits)} times the larger modulus. */
    ComplexFloat add(ComplexFloat other, int bits) {
        if (isZero() && other.isZero()) {
            return ZERO;
        }
        long last = Math.max(top(), other.top()) - bits;
        return new ComplexFloat(
                inUnits(re, last).add(other.inUnits(other.re, last)),
                inUnits(im, last).add(other.inUnits(other.im, last)),
                last);
    }

    /** The difference, to within a relative {@code 2^-60} however much cancels. */
    ComplexFloat subtract(ComplexFloat other) {
        if (isZero() || other.isZero() || Math.abs(top() - other.top()) > 64) {
            return top() > other.top() ? this : other.negate();
        }
        return add(other.negate(), (int) (Math.max(top(), other.top()) - Math.min(exponent, other.exponent)));
    }

    /** The quotient by a point other than zero, to about {@code bits} bits. */
    ComplexFloat divide(ComplexFloat other, int bits) {
        ComplexFloat divisor = other.add(ZERO, bits);
        ComplexFloat product =
                add(ZERO, bits).multiply(new ComplexFloat(divisor.re, divisor.im.negate(), -divisor.exponent));
        BigInteger norm = divisor.re.pow(2).add(divisor.im.pow(2));
        return new ComplexFloat(
                product.re.shiftLeft(bits).divide(norm),
                product.im.shiftLeft(bits).divide(norm),
                product.exponent - bits);
    }

    /** The real part over {@code 2^top()}. */
    double leadingRe() {
        return leading(re);
    }

    /** The imaginary part over {@code 2^top()}. */
    double leadingIm() {
        return leading(im);
    }

    Magnitude upperModulus() {
        return modulus(1 + 0x1p-48);
    }

    Magnitude lowerModulus() {
        return modulus(1 - 0x1p-48);
    }

    Scalar toScalar() {
        return Scalar.of(Real.of(Ball.point(re, exponent)), Real.of(Ball.point(im, exponent)));
    }

    private Magnitude modulus(double margin) {
        double x = leadingRe();
        double y = leadingIm();
        return Magnitude.of(Math.sqrt(x * x + y * y) * margin).scale(top());
    }

    private double leading(BigInteger part) {
        return inUnits(part, top() - DOUBLE_BITS).longValue() * 0x1p-60;
    }

    private BigInteger inUnits(BigInteger part, long last) {
        return part.signum() == 0 ? part : part.shiftLeft((int) Math.max(exponent - last, -1L - part.bitLength()));
    }
}
