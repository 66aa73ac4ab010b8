package syslens.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import syslens.math.ball.Decimals;
import syslens.math.ball.Decimals.Printed;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** Numbers as the plain decimals that every program reads: exact where a decimal can be, and never a fraction. */
public final class DataDecimals {
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    /** Enough for the exact expansion of every double. */
    private static final int LONGEST_DENOMINATOR_BITS = 4_000;

    private DataDecimals() {}

    public static Printed of(Scalar value) {
        return Decimals.complex(of(value.re()), of(value.im()));
    }

    public static Printed of(Real value) {
        return value.exact()
                .flatMap(exact -> Decimals.terminating(exact).or(() -> longExpansion(exact)))
                .map(text -> new Printed(text, Magnitude.ZERO))
                .orElseGet(() -> value.isExact() ? Decimals.significant(value, 25) : Decimals.full(value));
    }

    private static Optional<String> longExpansion(Rational value) {
        BigInteger denominator = value.denominator();
        BigInteger odd = denominator.shiftRight(denominator.getLowestSetBit());
        if (denominator.bitLength() > LONGEST_DENOMINATOR_BITS
                || FIVE.modPow(BigInteger.valueOf(odd.bitLength()), odd).signum() != 0) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(value.numerator())
                .divide(new BigDecimal(denominator))
                .toString()
                .replace('E', 'e'));
    }
}
