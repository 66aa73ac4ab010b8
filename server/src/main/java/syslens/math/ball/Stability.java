package syslens.math.ball;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import syslens.math.Budget;
import syslens.math.exact.RationalPolynomial;

/** Whether all roots of a polynomial lie strictly inside the stable region. Exact coefficients always decide. */
public enum Stability {
    /** Proven: every root is strictly inside. */
    STABLE,
    /** Proven: some root is on the boundary or beyond. */
    UNSTABLE,
    /** The enclosures of the coefficients are too wide to prove either. */
    UNDECIDED;

    /** Whether every root has a negative real part. */
    public static boolean isHurwitz(RationalPolynomial polynomial) {
        return hurwitz(Polynomial.of(polynomial)) == STABLE;
    }

    /** Whether every root lies inside the unit circle. */
    public static boolean isSchur(RationalPolynomial polynomial) {
        return schur(Polynomial.of(polynomial)) == STABLE;
    }

    /** Continuous time, by Routh's table: {@code O(n^2)} operations. A constant other than zero is stable. */
    public static Stability hurwitz(Polynomial polynomial) {
        Stability verdict = byRouth(polynomial);
        return verdict == UNDECIDED ? byRoots(polynomial, Scalar::re) : verdict;
    }

    /** Discrete time: {@code z = (1 + s)/(1 - s)} maps the question to continuous time. */
    public static Stability schur(Polynomial polynomial) {
        Polynomial mapped = polynomial.substitute(
                Polynomial.ONE.add(Polynomial.X), Polynomial.ONE.subtract(Polynomial.X), polynomial.degree());
        // A root at -1 maps to infinity, and so lowers the degree.
        Stability verdict = mapped.degree() < polynomial.degree() ? UNSTABLE : byRouth(mapped);
        return verdict == UNDECIDED
                ? byRoots(polynomial, root -> root.absSquared().subtract(Real.ONE))
                : verdict;
    }

    private static Stability byRouth(Polynomial polynomial) {
        Polynomial real = polynomial.isReal()
                ? polynomial
                : polynomial.multiply(polynomial.conjugate()).re();
        // Balls decide all but the marginal cases, without the long fractions of the exact table.
        Stability quick = Precision.with(Precision.bits() + 8 * real.degree(), () -> routhTable(real.rounded()));
        return quick == UNDECIDED && real.isExact() ? routhTable(real) : quick;
    }

    private static Stability routhTable(Polynomial real) {
        Real leading = real.leading().re();
        if (leading.containsZero()) {
            return real.isZero() ? UNSTABLE : UNDECIDED;
        }
        // Two rows of the table, interleaved as the coefficients of the polynomial that remains to be tested.
        List<Real> rows = new ArrayList<>(real.coefficients().stream()
                .map(value -> value.re().multiply(leading.midpointSign()))
                .toList());
        for (int degree = real.degree(); degree >= 1; degree--) {
            Budget.check();
            if (rows.subList(0, degree).stream().anyMatch(entry -> entry.isNegative() || entry.isZero())) {
                return UNSTABLE;
            }
            if (!rows.get(degree - 1).isPositive()) {
                return UNDECIDED;
            }
            Real ratio = rows.get(degree).divide(rows.get(degree - 1));
            for (int power = degree - 2; power >= 1; power -= 2) {
                rows.set(power, rows.get(power).subtract(ratio.multiply(rows.get(power - 1))));
            }
        }
        return STABLE;
    }

    private static Stability byRoots(Polynomial polynomial, Function<Scalar, Real> excess) {
        if (polynomial.leading().containsZero()
                || !polynomial.coefficients().stream()
                        .allMatch(value -> value.radius().isFinite())) {
            return UNDECIDED;
        }
        List<Real> excesses = Roots.of(polynomial).stream()
                .map(root -> excess.apply(root.value()))
                .toList();
        if (excesses.stream().anyMatch(value -> value.isAtLeast(Real.ZERO))) {
            return UNSTABLE;
        }
        return excesses.stream().allMatch(Real::isNegative) ? STABLE : UNDECIDED;
    }
}
