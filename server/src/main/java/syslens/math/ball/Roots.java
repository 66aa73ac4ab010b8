package syslens.math.ball;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import syslens.math.MathException;
import syslens.math.exact.RationalPolynomial;

/**
 * All complex roots of a polynomial, each proven to lie in its enclosure.
 *
 * <p>For exact coefficients the multiplicities are exact, every root has the working precision relative to its modulus,
 * and a rational root or a rational real part is exact. For enclosed coefficients the result holds for every polynomial
 * within them, and roots that cannot be told apart form one cluster. For real coefficients a simple real root has an
 * imaginary part of exactly zero, and the others come in conjugate pairs.
 */
public final class Roots {
    private static final int GUARD_BITS = 32;

    private Roots() {}

    /** The roots by real part, then imaginary part. Real parts that overlap count as equal. */
    public static List<Root> of(Polynomial polynomial) {
        if (polynomial.isZero()) {
            throw new MathException("zero-polynomial", "Every number is a root of the zero polynomial.");
        }
        int atOrigin = polynomial.lowestPower();
        Polynomial rest = polynomial.timesPower(-atOrigin);
        List<Root> roots = new ArrayList<>(rest.isExact() ? ofExact(rest) : ofEnclosed(rest));
        if (atOrigin > 0) {
            roots.add(new Root(Scalar.ZERO, atOrigin));
        }
        return sorted(roots);
    }

    public static List<Root> of(RationalPolynomial polynomial) {
        return of(Polynomial.of(polynomial));
    }

    /**
     * The roots in order, each repeated by its multiplicity. Each is an object of its own: the members of a cluster may
     * differ, and formulas take one enclosure object for one number.
     */
    public static List<Scalar> repeated(List<Root> roots) {
        return roots.stream()
                .flatMap(root -> Collections.nCopies(root.multiplicity(), root.value()).stream())
                .map(value -> value.scale(0))
                .toList();
    }

    /** Sorts by real part, then imaginary part. Real parts that overlap count as equal, so rounding cannot change the order. */
    public static List<Root> sorted(List<Root> roots) {
        List<Root> order = new ArrayList<>(roots);
        order.sort(Comparator.comparing(root -> root.value().re(), Real::compareMidpoints));
        int start = 0;
        for (int end = 1; end <= order.size(); end++) {
            if (end == order.size()
                    || !order.get(end)
                            .value()
                            .re()
                            .overlaps(order.get(start).value().re())) {
                order.subList(start, end)
                        .sort(Comparator.comparing(root -> root.value().im(), Real::compareMidpoints));
                start = end;
            }
        }
        return List.copyOf(order);
    }

    private static List<Root> ofExact(Polynomial polynomial) {
        List<Root> roots = new ArrayList<>();
        if (polynomial.isReal()) {
            for (RationalPolynomial.Factor factor :
                    polynomial.exact().orElseThrow().squareFreeFactors()) {
                ExactRoots.of(factor.polynomial()).forEach(value -> roots.add(new Root(value, factor.multiplicity())));
            }
            return roots;
        }
        Polynomial repeated = polynomial.gcd(polynomial.derivative());
        Polynomial remaining = polynomial.quotient(repeated);
        for (int multiplicity = 1; remaining.degree() > 0; multiplicity++) {
            Polynomial higher = remaining.gcd(repeated);
            for (Scalar value : ExactRoots.ofComplex(remaining.quotient(higher))) {
                roots.add(new Root(value, multiplicity));
            }
            repeated = repeated.quotient(higher);
            remaining = higher;
        }
        return roots;
    }

    private static List<Root> ofEnclosed(Polynomial polynomial) {
        if (polynomial.degree() > 0 && polynomial.leading().containsZero()) {
            throw new MathException(
                    "undecided-degree",
                    "The leading coefficient of this polynomial may be zero, so its roots have no bound.");
        }
        if (!polynomial.coefficients().stream().allMatch(value -> value.radius().isFinite())) {
            throw Ball.unbounded();
        }
        Optional<List<Scalar>> direct = byFormula(polynomial).or(() -> bySymmetry(polynomial));
        if (direct.isPresent()) {
            return direct.get().stream().map(value -> new Root(value, 1)).toList();
        }
        int bits = Precision.bits() + GUARD_BITS;
        AberthIteration iteration = new AberthIteration(polynomial, RootGuesses.of(polynomial), bits);
        return Precision.with(bits, () -> RootClusters.of(iteration.enclosures(), polynomial.isReal())).stream()
                .map(root -> new Root(root.value().withTrust(polynomial.trust()), root.multiplicity()))
                .toList();
    }

    /** An even polynomial is solved in {@code x^2}, which shows that roots on the imaginary axis are exactly on it. */
    private static Optional<List<Scalar>> bySymmetry(Polynomial polynomial) {
        for (int power = 1; power <= polynomial.degree(); power += 2) {
            if (!polynomial.coefficient(power).isZero()) {
                return Optional.empty();
            }
        }
        List<Root> squares =
                ofEnclosed(Polynomial.of(polynomial.degree() / 2, power -> polynomial.coefficient(2 * power)));
        if (squares.stream()
                .anyMatch(square -> square.multiplicity() > 1 || square.value().containsZero())) {
            return Optional.empty();
        }
        return Optional.of(squares.stream()
                .flatMap(square -> squareRoots(square.value()).stream())
                .toList());
    }

    /** Both square roots of a number that is not zero, also where its enclosure crosses the negative axis. */
    static List<Scalar> squareRoots(Scalar square) {
        Scalar root = square.re().isNegative()
                ? Elementary.sqrt(square.negate()).multiply(Scalar.I)
                : Elementary.sqrt(square);
        return List.of(root.negate(), root);
    }

    /** The roots of a linear polynomial, or of a real quadratic whose roots are known to differ. */
    static Optional<List<Scalar>> byFormula(Polynomial polynomial) {
        if (polynomial.degree() <= 1) {
            return Optional.of(
                    polynomial.degree() < 1
                            ? List.of()
                            : List.of(polynomial.monic().coefficient(0).negate()));
        }
        if (polynomial.degree() > 2 || !polynomial.isReal()) {
            return Optional.empty();
        }
        Real product = polynomial.monic().coefficient(0).re();
        Real mean = polynomial.monic().coefficient(1).re().scale(-1).negate();
        Real discriminant = mean.square().subtract(product);
        if (discriminant.isNegative()) {
            Scalar upper = Scalar.of(mean, Elementary.sqrt(discriminant.negate()));
            return Optional.of(List.of(upper.conjugate(), upper));
        }
        // The smaller root comes from the product, as the usual formula would cancel.
        Real spread = discriminant.isPositive() ? Elementary.sqrt(discriminant) : Real.ZERO;
        Real larger = mean.midpointSign() < 0 ? mean.subtract(spread) : mean.add(spread);
        return spread.containsZero() || larger.containsZero()
                ? Optional.empty()
                : Optional.of(List.of(Scalar.of(larger), Scalar.of(product.divide(larger))));
    }
}
