package syslens.math.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import syslens.math.exact.Integers;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;

/**
 * The roots of an exact polynomial without repeated roots. They are isolated numerically; a part that looks rational
 * then names a factor, which is kept only if it divides exactly.
 */
final class ExactRoots {
    private static final int GUARD_BITS = 32;

    /** Degree times precision up to which every rational root is sure to be recognised, whatever its denominator. */
    private static final int RECOGNITION_WORK = 40_000;

    private ExactRoots() {}

    static List<Scalar> of(RationalPolynomial squareFree) {
        Polynomial polynomial = Polynomial.of(squareFree);
        if (squareFree.degree() <= 2) {
            return Roots.byFormula(polynomial).orElseThrow();
        }
        if (squareFree.coefficient(0).isZero()) {
            return Stream.concat(Stream.of(Scalar.ZERO), of(squareFree.quotient(RationalPolynomial.X)).stream())
                    .toList();
        }
        if (squareFree.equals(squareFree.reflect())) {
            return mirrored(squareFree, Rational.ZERO);
        }
        BigInteger multiple = denominatorMultiple(polynomial);
        List<Scalar> isolated = isolate(polynomial, multiple);
        List<Scalar> roots = new ArrayList<>();
        RationalPolynomial rest = squareFree;
        for (Scalar root : isolated) {
            Rational axis = root.im().isNegative()
                    ? null
                    : recognise(root.re(), multiple).orElse(null);
            if (axis != null) {
                RationalPolynomial factor = factorOn(axis, root, rest, multiple);
                roots.addAll(factor.degree() <= 2 ? of(factor) : mirrored(factor, axis));
                rest = rest.quotient(factor);
            }
        }
        roots.addAll(roots.isEmpty() ? isolated : of(rest));
        return roots;
    }

    /** The same for complex coefficients, whose real roots are those common to the real and imaginary parts. */
    static List<Scalar> ofComplex(Polynomial squareFree) {
        Polynomial realFactor = squareFree.re().gcd(squareFree.im());
        List<Scalar> roots = new ArrayList<>(of(realFactor.exact().orElseThrow()));
        Polynomial rest = squareFree.quotient(realFactor).monic();
        if (rest.degree() <= 1) {
            roots.addAll(Roots.byFormula(rest).orElseThrow());
            return roots;
        }
        BigInteger multiple = denominatorMultiple(rest);
        for (Scalar root : isolate(rest, multiple)) {
            roots.add(recognise(root.re(), multiple)
                    .flatMap(re -> recognise(root.im(), multiple).map(im -> Scalar.of(Real.of(re), Real.of(im))))
                    .filter(candidate -> rest.evaluate(candidate).isZero())
                    .orElse(root));
        }
        return roots;
    }

    /** The factor of {@code rest} whose roots lie symmetrically about the line {@code re = axis}; one if there is none. */
    private static RationalPolynomial factorOn(
            Rational axis, Scalar root, RationalPolynomial rest, BigInteger multiple) {
        if (root.isReal()) {
            return rest.evaluate(axis).isZero()
                    ? RationalPolynomial.of(axis.negate(), Rational.ONE)
                    : RationalPolynomial.ONE;
        }
        return recognise(root.absSquared(), multiple)
                .map(square -> RationalPolynomial.of(square, axis.scale(1).negate(), Rational.ONE))
                .filter(pair -> rest.remainder(pair).isZero())
                .orElseGet(() -> rest.gcd(rest.compose(RationalPolynomial.of(axis.scale(1), Rational.ONE.negate()))));
    }

    /** The roots of a polynomial that is even or odd about {@code axis}, from those of half its degree. */
    private static List<Scalar> mirrored(RationalPolynomial symmetric, Rational axis) {
        RationalPolynomial centred = symmetric.shift(axis);
        List<Rational> inSquares = new ArrayList<>();
        for (int power = centred.degree() % 2; power <= centred.degree(); power += 2) {
            inSquares.add(centred.coefficient(power));
        }
        List<Scalar> offsets = new ArrayList<>(centred.degree() % 2 == 1 ? List.of(Scalar.ZERO) : List.of());
        for (Scalar square : of(RationalPolynomial.of(inSquares))) {
            offsets.addAll(Roots.squareRoots(square));
        }
        return offsets.stream().map(offset -> offset.add(Scalar.of(axis))).toList();
    }

    /** Doubles the precision until the roots are apart and each has the working precision, relative to its modulus. */
    private static List<Scalar> isolate(Polynomial polynomial, BigInteger multiple) {
        ComplexFloat[] points = RootGuesses.of(polynomial);
        long largest = Stream.of(points).mapToLong(ComplexFloat::top).max().orElseThrow();
        long toRecognise = multiple.bitLength() + Math.max(0, largest) + GUARD_BITS;
        int wanted = (int)
                Math.max(Precision.bits(), toRecognise * polynomial.degree() <= RECOGNITION_WORK ? toRecognise : 0);
        for (int bits = wanted + 2 * GUARD_BITS; ; bits *= 2) {
            AberthIteration iteration = new AberthIteration(polynomial, points, bits);
            List<Root> roots = Precision.with(bits, () -> RootClusters.of(iteration.enclosures(), polynomial.isReal()));
            if (roots.stream()
                    .allMatch(root -> root.multiplicity() == 1
                            && root.value()
                                    .radius()
                                    .scale(wanted)
                                    .isAtMost(root.value().center().magnitude()))) {
                return roots.stream().map(Root::value).toList();
            }
        }
    }

    /** Twice the common denominator of the monic polynomial: times a root's rational part, it gives an integer. */
    private static BigInteger denominatorMultiple(Polynomial polynomial) {
        return polynomial.monic().coefficients().stream()
                .flatMap(value -> Stream.of(value.re(), value.im()))
                .map(part -> part.midpoint().denominator())
                .reduce(BigInteger.ONE, Integers::lcm)
                .shiftLeft(1);
    }

    /** A fraction in the enclosure that is too simple to be there by chance, with a denominator that divides {@code multiple}. */
    private static Optional<Rational> recognise(Real part, BigInteger multiple) {
        if (part.containsZero()) {
            return Optional.of(Rational.ZERO);
        }
        if (part.radius().log2() + multiple.bitLength() < -GUARD_BITS / 2.0) {
            Rational nearest =
                    Rational.of(part.midpoint().multiply(Rational.of(multiple)).round(), multiple);
            return part.contains(Real.of(nearest)) ? Optional.of(nearest) : Optional.empty();
        }
        return Optional.of(RealRoots.simplestBetween(
                        part.lower().midpoint(), part.upper().midpoint()))
                .filter(simplest ->
                        2.0 * simplest.denominator().bitLength() + part.radius().log2() < -GUARD_BITS / 2.0)
                .filter(simplest -> multiple.mod(simplest.denominator()).signum() == 0);
    }
}
