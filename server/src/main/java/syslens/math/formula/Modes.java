package syslens.math.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.RationalFunction;

/**
 * Finds the modes of denominators: exactly for linear and quadratic factors, else as enclosures. It remembers the roots
 * of each factor, so that the entries of a matrix share them.
 */
final class Modes {
    private final String symbol;
    private final Map<Formula, List<Mode>> ofFactor = new HashMap<>();

    Modes(String symbol) {
        this.symbol = symbol;
    }

    /** The modes of each factor that is known. Factors with enclosed coefficients may turn out to share a root. */
    List<Mode> byFactors(Formula denominator) {
        MultiPolynomial exact = MultiPolynomial.ONE;
        Map<Formula, Integer> counts = new LinkedHashMap<>();
        for (Sum known : denominator.quotient().numerator().factors()) {
            Formula factor = Formula.of(known);
            Optional<RationalFunction> rational = factor.rationalFunction();
            if (rational.isPresent()) {
                exact = exact.multiply(rational.get().numerator());
            } else {
                counts.merge(factor, 1, Integer::sum);
            }
        }
        exact.factors().forEach(factor -> counts.put(Formula.of(factor.polynomial()), factor.multiplicity()));
        List<Mode> modes = new ArrayList<>();
        counts.forEach((factor, count) -> ofFactor(factor).forEach(mode -> modes.add(mode.repeated(count))));
        return modes;
    }

    /** The modes of a polynomial taken as a whole. */
    List<Mode> ofFactor(Formula factor) {
        return ofFactor.computeIfAbsent(factor, this::solve);
    }

    private List<Mode> solve(Formula factor) {
        List<Formula> coefficients = factor.coefficients(symbol);
        int atOrigin = 0;
        while (coefficients.get(atOrigin).isZero()) {
            atOrigin++;
        }
        if (atOrigin > 0 && coefficients.get(atOrigin).mayBeZero()) {
            return factor.polynomial(symbol).map(Modes::withClusterAtOrigin).orElseThrow(() -> noClosedForm(factor));
        }
        List<Formula> rest = coefficients.subList(atOrigin, coefficients.size());
        List<Mode> modes = new ArrayList<>(rest.size() == 1 ? List.of() : nonZeroRoots(rest));
        if (atOrigin > 0) {
            modes.add(Mode.single(Formula.ZERO, atOrigin));
        }
        return modes;
    }

    private List<Mode> nonZeroRoots(List<Formula> coefficients) {
        if (coefficients.size() == 2) {
            return List.of(
                    Mode.single(coefficients.get(0).divide(coefficients.get(1)).negate(), 1));
        }
        Formula polynomial = Formula.polynomial(coefficients, symbol);
        Optional<Polynomial> numeric = polynomial.polynomial(symbol);
        if (coefficients.size() == 3 && (numeric.isEmpty() || polynomial.isReal())) {
            return List.of(ofQuadratic(coefficients));
        }
        return ofNumbers(numeric.orElseThrow(() -> noClosedForm(polynomial)));
    }

    private MathException noClosedForm(Formula factor) {
        return new MathException(
                "no-closed-form",
                "The factor " + factor + " has degree "
                        + (factor.coefficients(symbol).size() - 1) + " in " + symbol
                        + " and other symbols, so its roots have no short formula. Give those symbols values first.");
    }

    /** For a polynomial with an exact root at 0 and another that may be there too. */
    private static List<Mode> withClusterAtOrigin(Polynomial polynomial) {
        Scalar nearZero = Scalar.of(Real.ZERO.widen(Magnitude.powerOfTwo(-Precision.bits())));
        return ofNumbers(Polynomial.of(
                polynomial.degree(), power -> polynomial.coefficient(power).add(nearZero)));
    }

    private static Mode ofQuadratic(List<Formula> coefficients) {
        Formula leading = coefficients.get(2);
        Formula center = coefficients.get(1).divide(leading.multiply(Formula.of(-2)));
        Formula square = center.multiply(center).subtract(coefficients.get(0).divide(leading));
        if (square.mayBeZero()) {
            return square.isZero()
                    ? Mode.single(center, 2)
                    : center.number()
                            .flatMap(pole -> square.constant()
                                    .map(gap -> pole.widen(gap.magnitude().sqrt())))
                            .map(pole -> Mode.cluster(pole, 2))
                            .orElseGet(() -> Mode.single(center.withTrust(Trust.ESTIMATED), 2));
        }
        // With parameters either form holds for all their values; the one that is real where they are 1 reads best.
        Map<String, Scalar> ones =
                square.symbols().stream().collect(Collectors.toMap(name -> name, name -> Scalar.ONE));
        boolean real = square.numerator()
                .multiply(square.denominator())
                .evaluate(ones)
                .re()
                .isPositive();
        return real
                ? new Mode(Mode.Kind.REAL_PAIR, center, anyRoot(square), square, 1)
                : new Mode(Mode.Kind.COMPLEX_PAIR, center, anyRoot(square.negate()), square, 1);
    }

    /** A square root of either sign, with the squares taken out from under it. */
    private static Formula anyRoot(Formula square) {
        Optional<RationalFunction> exact = square.rationalFunction();
        if (exact.isEmpty() || square.symbols().isEmpty()) {
            return square.sqrt();
        }
        Formula outside = squarePart(exact.get().numerator())
                .divide(squarePart(exact.get().denominator()));
        Formula inside = square.divide(outside.pow(2));
        Formula scale = Formula.of(
                inside.rationalFunction().orElseThrow().numerator().content().abs());
        return outside.multiply(scale.sqrt()).multiply(inside.divide(scale).sqrt());
    }

    private static Formula squarePart(MultiPolynomial polynomial) {
        return polynomial.factors().stream()
                .map(factor -> Formula.of(factor.polynomial().pow(factor.multiplicity() / 2)))
                .reduce(Formula.ONE, Formula::multiply);
    }

    private static List<Mode> ofNumbers(Polynomial polynomial) {
        List<Mode> modes = new ArrayList<>();
        for (Root root : Roots.of(polynomial)) {
            // Enclosures cannot prove that a cluster of roots is one repeated root.
            boolean cluster = root.multiplicity() > 1 && !polynomial.isExact();
            Scalar pole = cluster ? root.value().withTrust(Trust.ESTIMATED) : root.value();
            if (!polynomial.isReal() || pole.im().containsZero()) {
                Scalar center = polynomial.isReal() && root.multiplicity() > 1 ? Scalar.of(pole.re()) : pole;
                modes.add(
                        cluster
                                ? Mode.cluster(center, root.multiplicity())
                                : Mode.single(Formula.of(center), root.multiplicity()));
            } else if (pole.im().isPositive()) {
                modes.add(new Mode(
                        Mode.Kind.COMPLEX_PAIR,
                        Formula.of(pole.re().containsZero() && pole.trust() == Trust.ESTIMATED ? Real.ZERO : pole.re()),
                        Formula.of(pole.im()),
                        Formula.of(pole.im().square().negate()),
                        root.multiplicity()));
            }
        }
        return modes;
    }
}
