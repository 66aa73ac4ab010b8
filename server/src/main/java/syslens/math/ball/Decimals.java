package syslens.math.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import syslens.math.Trust;
import syslens.math.exact.Rational;

/** Numbers as text in {@code .sys} syntax, with the error of printing accounted for. Exponents have no limit. */
public final class Decimals {
    private static final double DIGITS_PER_BIT = Math.log10(2);
    private static final int DOUBLE_DIGITS = 17;
    private static final int GUARD_DIGITS = 3;
    private static final int LONGEST_EXACT_DECIMAL = 40;
    private static final int EXACT_SCALING_LIMIT = 400;

    private Decimals() {}

    /**
     * A number as text.
     *
     * @param bound how far the text can be from the true number: the radius plus the error of printing
     */
    public record Printed(String text, Magnitude bound) {}

    /** An integer, a terminating decimal of up to 40 significant digits, or else a fraction. Reads back exactly. */
    public static String exact(Rational value) {
        return terminating(value).orElseGet(value::toString);
    }

    /** The number as a decimal, if it has one of up to 40 significant digits. */
    public static Optional<String> terminating(Rational value) {
        BigInteger denominator = value.denominator();
        int twos = denominator.getLowestSetBit();
        BigInteger odd = denominator.shiftRight(twos);
        int fives = (int) Math.round(Magnitude.above(odd, 0).log2() * Math.log(2) / Math.log(5));
        if (!BigInteger.valueOf(5).pow(fives).equals(odd) || Math.abs(twos - fives) > 4 * LONGEST_EXACT_DECIMAL) {
            return Optional.empty();
        }
        int places = Math.max(twos, fives);
        BigInteger digits = value.numerator()
                .shiftLeft(places - twos)
                .multiply(BigInteger.valueOf(5).pow(places - fives));
        String all = digits.abs().toString();
        return withoutTrailingZeros(all).length() > LONGEST_EXACT_DECIMAL
                ? Optional.empty()
                : Optional.of(layOut(
                        digits, -places, Math.max(21, withoutTrailingZeros(all).length() + 6)));
    }

    /**
     * Every digit held: an exact number exactly; a ball to three digits beyond its radius and to at least 17, so that
     * printing adds at most a thousandth to the bound. The midpoint of an estimate gets 17 digits.
     */
    public static Printed full(Real value) {
        if (value.isExact()) {
            return new Printed(exact(value.midpoint()), Magnitude.ZERO);
        }
        int bits = value.toBall(0).mantissa().bitLength();
        double held = value.radius().isZero()
                ? Math.max(bits, Precision.bits()) * DIGITS_PER_BIT
                : Math.min(supportedDigits(value), bits * DIGITS_PER_BIT + Precision.bits());
        boolean storedDouble = value.trust() == Trust.ESTIMATED && bits <= 53;
        return significant(
                value,
                storedDouble ? DOUBLE_DIGITS : (int) Math.max(DOUBLE_DIGITS, Math.ceil(held) + GUARD_DIGITS + 1));
    }

    /** Both parts in full, as in {@code -0.5+1.32i} and {@code 0.5+1i/3}; the bound is a distance in the plane. */
    public static Printed full(Scalar value) {
        return complex(full(value.re()), full(value.im()));
    }

    /** Joins two printed parts, leaving out one that is printed as zero. */
    public static Printed complex(Printed re, Printed im) {
        Magnitude bound = Scalar.of(Real.ZERO.widen(re.bound()), Real.ZERO.widen(im.bound()))
                .radius();
        if (im.text().equals("0")) {
            return new Printed(re.text(), bound);
        }
        String imaginary = im.text().contains("/") ? im.text().replace("/", "i/") : im.text() + "i";
        return new Printed(
                re.text().equals("0") ? imaginary : re.text() + (imaginary.startsWith("-") ? "" : "+") + imaginary,
                bound);
    }

    /** The midpoint rounded to this many significant digits, whether or not the radius supports them. */
    public static Printed significant(Real value, int digits) {
        if (value.midpointSign() == 0) {
            return new Printed("0", value.radius());
        }
        return Precision.with(Precision.bitsFor(digits) + 64, () -> {
            long place = leadingPlace(value.center()) - digits + 1;
            Real scaled = timesPowerOfTen(value.center(), -place);
            BigInteger rounded = scaled.midpoint().round();
            Real error = timesPowerOfTen(scaled.subtract(Real.of(Rational.of(rounded))), place);
            return new Printed(
                    layOut(rounded, place, Math.min(Math.max(digits, 6), 21)),
                    value.radius().add(error.magnitude()));
        });
    }

    /**
     * How many leading digits the radius supports: rounded to that many, the midpoint is within one unit in the last
     * place of the truth. Zero if not even one is; {@link Integer#MAX_VALUE} if there is no radius.
     */
    public static int provenDigits(Real value) {
        if (value.radius().isZero()) {
            return Integer.MAX_VALUE;
        }
        if (value.containsZero()) {
            return 0;
        }
        return Precision.with(128, () -> {
            long digits = leadingPlace(value.center())
                    - leadingPlace(value.radius().scale(1).toReal());
            return (int) Math.max(0, Math.min(Integer.MAX_VALUE - 1, digits));
        });
    }

    /** Up to {@code most} digits, and none that the radius does not support: {@code 0} if it supports none. */
    public static Printed proven(Real value, int most) {
        int digits = Math.min(most, provenDigits(value));
        return digits == 0 ? new Printed("0", value.magnitude()) : significant(value, digits);
    }

    /** A decimal of this many digits that is no smaller than {@code value}. */
    public static String roundedUp(Magnitude value, int digits) {
        if (value.isZero() || !value.isFinite()) {
            return value.isZero() ? "0" : "inf";
        }
        return Precision.with(Precision.bitsFor(digits) + 64, () -> {
            long place = leadingPlace(value.toReal()) - digits + 1;
            return layOut(
                    timesPowerOfTen(value.toReal(), -place).upper().midpoint().ceiling(), place, 6);
        });
    }

    /** The power of ten of the leading digit of a point other than zero. */
    private static long leadingPlace(Real point) {
        long guess = (long) Math.floor(point.magnitude().log2() * DIGITS_PER_BIT);
        Real leading = timesPowerOfTen(point.abs(), -guess);
        return leading.isLessThan(Real.ONE) ? guess - 1 : leading.isAtLeast(Real.of(10)) ? guess + 1 : guess;
    }

    private static double supportedDigits(Real value) {
        return (value.center().magnitude().log2() - value.radius().log2()) * DIGITS_PER_BIT;
    }

    /** Exact for a point of ordinary size, so that a short decimal prints with no error. */
    private static Real timesPowerOfTen(Real value, long power) {
        boolean ordinary = Math.abs(power) <= EXACT_SCALING_LIMIT
                && value.radius().isZero()
                && (value.isZero() || Math.abs(value.magnitude().log2()) <= 4 * EXACT_SCALING_LIMIT)
                && value.exact().map(Rational::bitLength).orElse(0) <= 100 * EXACT_SCALING_LIMIT;
        if (ordinary) {
            return Real.of(value.midpoint().multiply(Rational.of(new BigDecimal(BigInteger.ONE, (int) -power))));
        }
        // Five and two apart, as ten to the power can leave the range of exponents when the product does not.
        return value.rounded().scale(power).multiply(Real.of(5).rounded().pow(power));
    }

    /** Writes {@code digits * 10^place}, with an exponent below 1e-4 and from {@code 10^plainDigits} on. */
    private static String layOut(BigInteger digits, long place, int plainDigits) {
        if (digits.signum() == 0) {
            return "0";
        }
        String sign = digits.signum() < 0 ? "-" : "";
        String all = digits.abs().toString();
        long leading = place + all.length() - 1;
        String kept = withoutTrailingZeros(all);
        if (leading < -4 || leading >= plainDigits) {
            return sign + kept.charAt(0) + (kept.length() > 1 ? "." + kept.substring(1) : "") + "e" + leading;
        }
        int whole = (int) leading + 1;
        if (whole <= 0) {
            return sign + "0." + "0".repeat(-whole) + kept;
        }
        return whole >= kept.length()
                ? sign + kept + "0".repeat(whole - kept.length())
                : sign + kept.substring(0, whole) + "." + kept.substring(whole);
    }

    private static String withoutTrailingZeros(String digits) {
        int end = digits.length();
        while (end > 1 && digits.charAt(end - 1) == '0') {
            end--;
        }
        return digits.substring(0, end);
    }
}
