package syslens.math.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.ball.Decimals;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;

/**
 * Arranges a formula for reading. Terms are gathered under their exponential, the slowest decay first; then under
 * their other functions; then by descending power of s, z or t.
 */
final class Layout {
    private static final List<String> MAIN_SYMBOLS = List.of("s", "z", "t");
    private static final int NEGLIGIBLE_BITS = 50;

    /** A decaying term is measured against all that outlast it. Those of a large model have only the digits of doubles. */
    private static final int NEGLIGIBLE_TRANSIENT_BITS = 30;

    private final List<String> symbols;
    private final Map<Atom, String> atomTexts = new HashMap<>();

    /** The real or the imaginary part of one term. */
    private record Piece(Real coefficient, boolean imaginary, Product product) {
        boolean isNegative() {
            return coefficient.midpointSign() < 0;
        }

        Piece negate() {
            return new Piece(coefficient.negate(), imaginary, product);
        }

        Piece with(Product other) {
            return new Piece(coefficient, imaginary, other);
        }
    }

    private Layout(Sum sum) {
        symbols = sum.symbols().distinct().sorted(MultiPolynomial.SYMBOL_ORDER).toList();
    }

    static Term of(Quotient quotient) {
        Sum numerator = quotient.numerator();
        if (quotient.isPolynomial()) {
            return of(numerator);
        }
        Sum denominator = quotient.denominator();
        if (numerator.hasExactCoefficients() && denominator.hasExactCoefficients()) {
            Scalar scale = Scalar.of(Rational.of(numerator.content().denominator()));
            numerator = numerator.multiply(scale);
            denominator = denominator.multiply(scale);
        }
        Term top = of(numerator);
        return top instanceof Term.Negation negation
                ? new Term.Negation(new Term.Division(negation.operand(), of(denominator)))
                : new Term.Division(top, of(denominator));
    }

    static boolean leadsNegative(Sum sum) {
        Layout layout = new Layout(sum);
        return layout.byEnvelope(sum).values().iterator().next().get(0).isNegative();
    }

    static String printed(Real enclosure) {
        return Decimals.full(enclosure).text();
    }

    static Magnitude printedBound(Real value) {
        Magnitude leftOut = value.containsZero() ? value.magnitude() : Magnitude.ZERO;
        return value.isExact() ? Magnitude.ZERO : Decimals.full(value).bound().max(leftOut);
    }

    private static Term of(Sum sum) {
        Layout layout = new Layout(sum);
        List<Term> terms = new ArrayList<>();
        Magnitude slower = Magnitude.ZERO;
        for (Map.Entry<Product, List<Piece>> group : layout.byEnvelope(sum).entrySet()) {
            Product envelope = group.getKey();
            Magnitude largest = largest(group.getValue());
            slower = slower.max(largest);
            List<Piece> pieces = withoutNoise(
                    group.getValue(),
                    layout.decays(envelope)
                            ? slower.scale(-NEGLIGIBLE_TRANSIENT_BITS)
                            : largest.scale(-NEGLIGIBLE_BITS));
            if (envelope.equals(Product.ONE) || pieces.size() <= 1) {
                terms.addAll(layout.byMainPower(pieces));
            } else {
                List<Piece> inner = pieces.stream()
                        .map(piece -> piece.with(inside(piece.product)))
                        .toList();
                terms.add(gathered(inner, layout::byMainPower, layout.factors(envelope), List.of()));
            }
        }
        return addition(terms);
    }

    private static Magnitude largest(List<Piece> pieces) {
        return pieces.stream()
                .map(piece -> piece.coefficient.minimumMagnitude())
                .reduce(Magnitude.ZERO, Magnitude::max);
    }

    private boolean decays(Product envelope) {
        return symbols.equals(List.of(Laplace.TIME)) && size(envelope) < 0;
    }

    /** Leaves out what may be zero and is negligible beside the rest: the bound covers a coefficient of 0 there. */
    private static List<Piece> withoutNoise(List<Piece> pieces, Magnitude negligible) {
        return negligible.isZero()
                ? pieces
                : pieces.stream()
                        .filter(piece -> !piece.coefficient.containsZero()
                                || !piece.coefficient.magnitude().isAtMost(negligible))
                        .toList();
    }

    private static Product envelope(Product product) {
        return product.withoutRadical().keeping(Atom.Power.class::isInstance);
    }

    private static Product inside(Product product) {
        return product.withoutExponential().keeping(atom -> !(atom instanceof Atom.Power));
    }

    private Map<Product, List<Piece>> byEnvelope(Sum sum) {
        List<Piece> pieces = new ArrayList<>();
        sum.terms().forEach((product, coefficient) -> {
            pieces.add(new Piece(coefficient.re(), false, product));
            pieces.add(new Piece(coefficient.im(), true, product));
        });
        pieces.removeIf(piece -> piece.coefficient.isExact() && piece.coefficient.isZero());
        pieces.sort(Comparator.<Piece, String>comparing(piece -> functionsText(piece.product))
                .thenComparing(Piece::product, this::byDescendingPowers)
                .thenComparing(Piece::imaginary)
                .thenComparing(piece -> piece.product.radicand()));
        Map<Product, List<Piece>> groups = group(pieces, piece -> envelope(piece.product));
        Map<Product, Double> sizes = new HashMap<>();
        groups.keySet().forEach(envelope -> sizes.put(envelope, size(envelope)));
        Map<Product, List<Piece>> ordered = new LinkedHashMap<>();
        groups.entrySet().stream()
                .sorted(Comparator.comparing(group -> -sizes.getOrDefault(group.getKey(), 0.0)))
                .forEach(group -> ordered.put(group.getKey(), group.getValue()));
        return ordered;
    }

    /** The logarithm of an envelope's size where every symbol is 1; no envelope at all comes first. */
    private double size(Product envelope) {
        if (envelope.equals(Product.ONE)) {
            return Double.POSITIVE_INFINITY;
        }
        Map<String, Scalar> ones = symbols.stream().collect(Collectors.toMap(symbol -> symbol, symbol -> Scalar.ONE));
        try {
            Scalar powers = Sum.of(envelope.withoutExponential(), Scalar.ONE).evaluate(ones);
            return envelope.exponent().evaluate(ones).re().doubleValue()
                    + powers.magnitude().log2() * Math.log(2);
        } catch (MathException undefinedThere) {
            Budget.check();
            return Double.NEGATIVE_INFINITY;
        }
    }

    private String functionsText(Product product) {
        return product.powers().entrySet().stream()
                .filter(factor -> factor.getKey() instanceof Atom.Call)
                .map(factor -> text(factor.getKey()) + factor.getValue())
                .sorted()
                .collect(Collectors.joining());
    }

    private String text(Atom atom) {
        return atomTexts.computeIfAbsent(atom, unseen -> unseen.term().text());
    }

    private int byDescendingPowers(Product left, Product right) {
        for (String symbol : symbols) {
            int order = Integer.compare(right.degree(symbol), left.degree(symbol));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    private static boolean isMain(Atom atom) {
        return atom instanceof Atom.Symbol symbol && MAIN_SYMBOLS.contains(symbol.name());
    }

    private static boolean isCoefficient(Atom atom) {
        return atom instanceof Atom.Symbol && !isMain(atom);
    }

    /** Gathers the pieces that differ only in numbers and parameters, as in {@code (k + 1)*s}. */
    private List<Term> byMainPower(List<Piece> pieces) {
        List<Term> terms = new ArrayList<>();
        group(pieces, piece -> piece.product.withoutRadical().keeping(atom -> !isCoefficient(atom)))
                .forEach((shared, group) -> {
                    if (shared.equals(Product.ONE) || group.size() == 1) {
                        group.forEach(piece -> terms.add(single(piece)));
                    } else {
                        List<Piece> inner = group.stream()
                                .map(piece -> piece.with(piece.product.keeping(Layout::isCoefficient)))
                                .toList();
                        terms.add(gathered(inner, this::oneByOne, List.of(), factors(shared)));
                    }
                });
        return inReadingOrder(pieces, terms);
    }

    /** {@code 1 - k^2} reads better than {@code -k^2 + 1}, but a polynomial in s or z always descends. */
    private static List<Term> inReadingOrder(List<Piece> pieces, List<Term> terms) {
        if (pieces.size() != 2) {
            return terms;
        }
        Piece first = pieces.get(0);
        Piece second = pieces.get(1);
        boolean reversed = first.isNegative()
                && !second.isNegative()
                && !second.imaginary
                && second.product.equals(Product.ONE)
                && first.product.degree("s") + first.product.degree("z") == 0;
        return reversed ? List.of(terms.get(1), terms.get(0)) : terms;
    }

    /** The product {@code before * (pieces) * after}, with the sign taken out if every piece is negative. */
    private static Term gathered(
            List<Piece> pieces, Function<List<Piece>, List<Term>> arrange, List<Term> before, List<Term> after) {
        boolean negative = pieces.stream().allMatch(Piece::isNegative);
        Term inner = addition(
                arrange.apply(negative ? pieces.stream().map(Piece::negate).toList() : pieces));
        List<Term> factors = new ArrayList<>(before);
        factors.addAll(inner instanceof Term.Multiplication product ? product.factors() : List.of(inner));
        factors.addAll(after);
        Term product = new Term.Multiplication(factors);
        return negative ? new Term.Negation(product) : product;
    }

    private List<Term> oneByOne(List<Piece> pieces) {
        return inReadingOrder(pieces, pieces.stream().map(this::single).toList());
    }

    private Term single(Piece piece) {
        Budget.check();
        if (piece.isNegative()) {
            return new Term.Negation(single(piece.negate()));
        }
        List<Term> factors = factors(piece.product);
        Real coefficient = piece.coefficient;
        BigInteger divisor = BigInteger.ONE;
        if (coefficient.isExact()) {
            divisor = coefficient.midpoint().denominator();
            coefficient = Real.of(Rational.of(coefficient.midpoint().numerator()));
        }
        boolean one = coefficient.exact().filter(Rational::isOne).isPresent();
        if (!one || piece.imaginary || factors.isEmpty()) {
            factors.add(0, new Term.Numeral(coefficient, piece.imaginary));
        }
        Term product = factors.size() == 1 ? factors.get(0) : new Term.Multiplication(factors);
        return divisor.equals(BigInteger.ONE) ? product : new Term.Division(product, numeral(divisor));
    }

    /** In the order radical, parameters and roots of formulas, main symbols, exponential, powers, other functions. */
    private List<Term> factors(Product product) {
        List<Term> factors = new ArrayList<>();
        List<Term> functions = new ArrayList<>();
        if (product.hasRadical()) {
            factors.add(new Term.Call(FormulaFunction.SQRT.label(), numeral(product.radicand())));
        }
        product.powers().entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing(Layout::isMain)
                        .thenComparing(Atom.Call.class::isInstance)
                        .thenComparing(this::text)))
                .forEach(factor -> {
                    Term base = factor.getKey().term();
                    Term power = factor.getValue() == 1
                            ? base
                            : new Term.Power(base, numeral(BigInteger.valueOf(factor.getValue())));
                    boolean early = factor.getKey() instanceof Atom.Symbol
                            || factor.getKey().is(FormulaFunction.SQRT);
                    (early ? factors : functions).add(power);
                });
        if (!product.exponent().isZero()) {
            factors.add(new Term.Call(
                    FormulaFunction.EXP.label(), product.exponent().term()));
        }
        factors.addAll(functions);
        return factors;
    }

    private static Term numeral(BigInteger value) {
        return new Term.Numeral(Real.of(Rational.of(value)), false);
    }

    private static Term addition(List<Term> terms) {
        return terms.isEmpty() ? numeral(BigInteger.ZERO) : terms.size() == 1 ? terms.get(0) : new Term.Addition(terms);
    }

    private static Map<Product, List<Piece>> group(List<Piece> pieces, Function<Piece, Product> key) {
        return pieces.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
