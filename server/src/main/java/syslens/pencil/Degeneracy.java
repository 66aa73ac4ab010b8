package syslens.pencil;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import syslens.math.Computed;
import syslens.math.ball.Decimals;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.RealRoots;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.RationalFunction;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Gathers the values of the parameters at which a formula stops describing its system, each with the reason. */
public final class Degeneracy {
    /** The name of the detail that lists them. */
    public static final String DETAIL = "degenerates_at";

    /** A longer polynomial is neither factored nor written out. */
    private static final int MOST_TERMS = 60;

    private static final int SHOWN_DIGITS = 6;

    private final Map<String, String> reasons = new LinkedHashMap<>();

    /** The result with the degeneracies of a pencil, and of other matrices that went into it, if there are any. */
    static <T> Computed<T> noted(
            Computed<T> result, FormulaPencil pencil, Formula determinant, FormulaMatrix... others) {
        return new Degeneracy()
                .entries(Stream.concat(Stream.of(pencil.e(), pencil.a()), Stream.of(others))
                        .toList())
                .denominator(determinant, pencil.variable(), "the pencil is singular")
                .addTo(result);
    }

    /** Adds where an entry of these matrices has no value. */
    public Degeneracy entries(List<FormulaMatrix> matrices) {
        matrices.stream()
                .filter(matrix -> !matrix.symbols().isEmpty())
                .flatMap(FormulaMatrix::entries)
                .map(Formula::denominator)
                .distinct()
                .forEach(denominator -> zeros(denominator, "an entry divides by zero"));
        return this;
    }

    /** Adds where a polynomial in {@code variable} vanishes altogether, for this reason, and where it loses degree. */
    public Degeneracy denominator(Formula polynomial, String variable, String reason) {
        List<Formula> coefficients = polynomial.numerator().coefficients(variable);
        List<Optional<RationalFunction>> exact =
                coefficients.stream().map(Formula::rationalFunction).toList();
        Formula leading = coefficients.get(coefficients.size() - 1);
        if (!leading.symbols().isEmpty() && exact.stream().allMatch(Optional::isPresent)) {
            MultiPolynomial content = exact.stream()
                    .map(coefficient -> coefficient.orElseThrow().numerator())
                    .sorted(Comparator.comparingInt(MultiPolynomial::termCount))
                    .reduce(MultiPolynomial.ZERO, MultiPolynomial::gcd);
            zeros(Formula.of(content), reason);
        }
        return zeros(leading, coefficients.size() > 1 ? "the order drops" : reason);
    }

    /** Adds the real zeros of a formula in the parameters, unless they have a reason already. */
    public Degeneracy zeros(Formula formula, String reason) {
        Formula imaginary = formula.isReal() ? Formula.ZERO : formula.subtract(formula.conjugate());
        if (formula.symbols().isEmpty() || (imaginary.symbols().isEmpty() && !imaginary.mayBeZero())) {
            return this;
        }
        Optional<RationalFunction> exact = formula.rationalFunction();
        if (formula.termCount() > MOST_TERMS) {
            reasons.putIfAbsent("the zeros of a long polynomial in " + String.join(", ", formula.symbols()), reason);
        } else if (exact.isEmpty()) {
            enclosedEquations(formula.numerator()).forEach(equation -> reasons.putIfAbsent(equation, reason));
        } else {
            exact.get().numerator().factors().stream()
                    .flatMap(factor -> equations(factor.polynomial()).stream())
                    .forEach(equation -> reasons.putIfAbsent(equation, reason));
        }
        return this;
    }

    private static List<String> equations(MultiPolynomial factor) {
        String symbol = factor.symbols().get(0);
        Optional<RationalPolynomial> univariate = factor.univariate(symbol);
        if (univariate.isEmpty()) {
            return List.of(Formula.of(factor) + " = 0");
        }
        return RealRoots.of(univariate.get()).stream()
                .map(root -> root.exact()
                        .map(value -> symbol + " = " + Decimals.exact(value))
                        .orElseGet(() -> symbol + " ≈ " + shortened(root)))
                .toList();
    }

    /** The roots that may be real, if this is a polynomial of known degree in one symbol; else the equation itself. */
    private static List<String> enclosedEquations(Formula formula) {
        Optional<Polynomial> univariate = formula.symbols().stream()
                .findFirst()
                .flatMap(formula::polynomial)
                .filter(polynomial -> !polynomial.leading().containsZero());
        if (univariate.isEmpty()) {
            return List.of(formula.term().text(Degeneracy::shortened) + (formula.isExact() ? " = 0" : " ≈ 0"));
        }
        return Roots.of(univariate.get()).stream()
                .map(Root::value)
                .filter(root -> root.im().containsZero())
                .map(root -> formula.symbols().get(0) + (root.isZero() ? " = 0" : " ≈ " + shortened(root.re())))
                .toList();
    }

    private static String shortened(Real value) {
        return Decimals.proven(value, SHOWN_DIGITS).text();
    }

    public <T> Computed<T> addTo(Computed<T> result) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        reasons.forEach((where, reason) ->
                byReason.computeIfAbsent(reason, unused -> new ArrayList<>()).add(where));
        List<String> clauses = new ArrayList<>();
        byReason.forEach((reason, places) -> clauses.add(String.join(" or ", places) + " (" + reason + ")"));
        return clauses.isEmpty() ? result : result.withDetail(DETAIL, String.join("; ", clauses));
    }
}
