package syslens.render.digits;

import java.util.Locale;
import java.util.Optional;
import syslens.eval.Result;
import syslens.math.ball.Decimals;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.exact.Rational;
import syslens.math.formula.Term;

/**
 * Writes entries for people: short exact numbers exactly, and others to a few digits, none of which the bound fails to
 * support. Under a chosen method such digits are shown and marked instead. It notes what a caption must then admit.
 */
public final class Figures implements EntryWriter<String> {
    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

    /** How many characters beyond the digits an exact number may take before it is rounded. */
    private static final int EXACT_ALLOWANCE = 7;

    private final int digits;
    private final boolean chosenMethod;
    private final Admissions admissions;

    /** What was done to a value in showing it. Figures of different lengths share one. */
    public static final class Admissions {
        private int roundedTo = Integer.MAX_VALUE;
        private boolean marked;
        private boolean elided;

        /** The fewest digits that any number was rounded to, if one was. */
        public Optional<Integer> roundedTo() {
            return Optional.of(roundedTo).filter(count -> count < Integer.MAX_VALUE);
        }

        public boolean hasMarkedDigits() {
            return marked;
        }

        public boolean isElided() {
            return elided;
        }

        public void add(Admissions other) {
            roundedTo = Math.min(roundedTo, other.roundedTo);
            marked |= other.marked;
            elided |= other.elided;
        }

        public void elide() {
            elided = true;
        }
    }

    public Figures(int digits, boolean chosenMethod) {
        this(digits, chosenMethod, new Admissions());
    }

    private Figures(int digits, boolean chosenMethod, Admissions admissions) {
        this.digits = digits;
        this.chosenMethod = chosenMethod;
        this.admissions = admissions;
    }

    /** Figures for a result: of this many digits, or of as many as {@code @digits} asked for. */
    public static Figures of(Result result, int digits) {
        return new Figures(Math.max(digits, result.digitsAsked()), result.chosenMethod());
    }

    public Figures withAtMost(int fewerDigits) {
        return new Figures(Math.min(digits, fewerDigits), chosenMethod, admissions);
    }

    public Figures withAtLeast(int moreDigits) {
        return new Figures(Math.max(digits, moreDigits), chosenMethod, admissions);
    }

    /** The same figures for text that may be discarded, and so must leave the caption alone. */
    public Figures trial() {
        return new Figures(digits, chosenMethod);
    }

    public Admissions admissions() {
        return admissions;
    }

    public String real(Real value) {
        if (value.isExact()) {
            return exactly(value.midpoint(), digits + EXACT_ALLOWANCE).orElseGet(() -> rounded(value, false));
        }
        boolean showsMidpoint = chosenMethod && value.midpointSign() != 0;
        if (value.isZero() || showsMidpoint || Decimals.provenDigits(value) > 0) {
            return rounded(value, false);
        }
        return value.containsZero() ? "0±" + Decimals.roundedUp(value.magnitude(), 1) : oneDigitWithBound(value);
    }

    private static String oneDigitWithBound(Real value) {
        Decimals.Printed printed = Decimals.significant(value, 1);
        return DigitString.of(value, 1).text(1) + "±" + Decimals.roundedUp(printed.bound(), 2);
    }

    /** The number as a decimal or a fraction, if that takes at most this many characters. */
    public static Optional<String> exactly(Rational value, int length) {
        if (value.bitLength() > Math.max(2_000, BITS_PER_DIGIT * length)) {
            return Optional.empty();
        }
        String fraction = value.toString();
        return Decimals.terminating(value)
                .filter(decimal -> decimal.length() <= length && decimal.length() <= fraction.length() + 4)
                .or(() -> Optional.of(fraction).filter(text -> text.length() <= length));
    }

    /** A coefficient in a formula, which has to stay {@code .sys} syntax. */
    public String coefficient(Real value) {
        return chosenMethod || Decimals.provenDigits(value) > 0 || !value.containsZero() ? rounded(value, true) : "0";
    }

    private String rounded(Real value, boolean trimmed) {
        if (value.midpointSign() == 0) {
            return "0";
        }
        int proven = Decimals.provenDigits(value);
        DigitString shown = DigitString.of(value, chosenMethod ? digits : Math.max(1, Math.min(digits, proven)));
        admissions.marked |= proven < shown.digits().length();
        if (trimmed && proven >= digits && isShortDecimal(value)) {
            return shown.trimmed().text(proven);
        }
        if (proven > digits) {
            admissions.roundedTo = Math.min(admissions.roundedTo, digits);
        }
        return shown.text(proven);
    }

    private boolean isShortDecimal(Real value) {
        return Decimals.significant(value, digits)
                .bound()
                .isAtMost(value.radius().scale(2));
    }

    @Override
    public String number(Scalar value) {
        if (value.isReal() || isNegligible(value.im(), value.re())) {
            return real(value.re());
        }
        String imaginary = real(value.im());
        imaginary = imaginary.contains("±")
                ? "(" + imaginary + ")*1i"
                : imaginary.contains("/") ? imaginary.replace("/", "i/") : imaginary + "i";
        if (isNegligible(value.re(), value.im())) {
            return imaginary;
        }
        return real(value.re()) + (imaginary.startsWith("-") ? " - " + imaginary.substring(1) : " + " + imaginary);
    }

    /** Whether one part of a complex number may be zero, and would not show in the digits of the other. */
    private boolean isNegligible(Real part, Real other) {
        return part.isZero()
                || (part.containsZero()
                        && part.magnitude().log2() < other.magnitude().log2() - (digits + 1) * BITS_PER_DIGIT);
    }

    @Override
    public String infinity(int sign) {
        return sign < 0 ? "-inf" : "inf";
    }

    @Override
    public String formula(Term term) {
        return shortened(term).text(this::coefficient);
    }

    /** The formula with decimals in place of exact coefficients that are too long to read. */
    public Term shortened(Term term) {
        if (!DecimalTerms.hasLongNumber(term, digits + EXACT_ALLOWANCE / 2)) {
            return DecimalTerms.whereClearer(term);
        }
        admissions.roundedTo = Math.min(admissions.roundedTo, digits);
        return DecimalTerms.rounded(term);
    }

    @Override
    public String truth(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
