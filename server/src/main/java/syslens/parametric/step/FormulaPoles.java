package syslens.parametric.step;

import java.util.List;
import java.util.Optional;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;
import syslens.math.formula.SampledError.Range;
import syslens.parametric.IntervalRoots;
import syslens.parametric.IntervalSet;

/** Finds the zeros of a denominator in a box. Sampling would miss one that a zero of the numerator nearly cancels. */
final class FormulaPoles {
    private static final int MOST_SPLITS = 6;

    private FormulaPoles() {}

    /** Where the polynomial vanishes, in words, or nothing if it is proven not to. */
    static Optional<String> find(MultiPolynomial denominator, Box box) {
        List<String> symbols = denominator.symbols();
        if (symbols.size() != 1) {
            return keepsSign(denominator, box, 0) ? Optional.empty() : Optional.of("in or near the range");
        }
        String symbol = symbols.get(0);
        Range range = box.range(symbol);
        return IntervalRoots.between(
                        denominator.primitive().univariate(symbol).orElseThrow(), range.low(), range.high())
                .stream()
                .findFirst()
                .map(root -> "at " + symbol + " = " + IntervalSet.brief(root));
    }

    /** A polynomial lies between its least and greatest Bernstein coefficients, which tighten as the box is split. */
    private static boolean keepsSign(MultiPolynomial polynomial, Box box, int splits) {
        MultiPolynomial bernstein = polynomial;
        int terms = 1;
        for (String symbol : polynomial.symbols()) {
            MultiPolynomial x = MultiPolynomial.symbol(symbol);
            Range range = box.range(symbol);
            bernstein = bernstein.substitute(
                    symbol,
                    x.multiply(range.high()).add(MultiPolynomial.of(range.low())),
                    x.add(MultiPolynomial.ONE),
                    polynomial.degree(symbol));
            terms *= polynomial.degree(symbol) + 1;
        }
        if (bernstein.termCount() == terms
                && bernstein.primitive().monomials().stream()
                        .allMatch(term -> term.coefficient().signum() > 0)) {
            return true;
        }
        if (splits == MOST_SPLITS) {
            return false;
        }
        String symbol = polynomial.symbols().get(splits % polynomial.symbols().size());
        Range range = box.range(symbol);
        Rational middle = range.at(1, 2);
        return keepsSign(polynomial, box.withRange(symbol, new Range(range.low(), middle)), splits + 1)
                && keepsSign(polynomial, box.withRange(symbol, new Range(middle, range.high())), splits + 1);
    }
}
