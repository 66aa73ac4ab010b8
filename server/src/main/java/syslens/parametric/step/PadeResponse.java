package syslens.parametric.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import syslens.expm.Pade;
import syslens.math.Budget;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Cramer;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * The step response {@code y = D + C (R - I) A^-1 B} and its slope {@code C R B}, where {@code R = (Den(At/m)^-1
 * Num(At/m))^m} is a scaled Pade approximant of {@code exp(At)}, exactly in the parameters and {@code t}.
 *
 * <p>Neither depends on the realisation, so the companion form is used: a function of {@code A} is then a polynomial
 * modulo the characteristic polynomial, which takes n entries instead of n^2. {@code A} is divided out of {@code Num^m -
 * Den^m} beforehand, so it may be singular.
 *
 * @param slopeNumerator a multiple of the numerator of {@code C R B}
 */
record PadeResponse(MultiPolynomial numerator, MultiPolynomial denominator, MultiPolynomial slopeNumerator) {
    static final String TIME = "t";
    static final String VARIABLE = "s";

    private static final MultiPolynomial S = MultiPolynomial.symbol(VARIABLE);
    private static final MultiPolynomial T = MultiPolynomial.symbol(TIME);

    /** For a proper transfer function. */
    static PadeResponse of(RationalFunction transfer, Pade orders) {
        int order = transfer.denominator().degree(VARIABLE);
        MultiPolynomial leading = transfer.denominator().coefficients(VARIABLE).get(order);
        // In the time t/leading the denominator is monic, so nothing below needs a division.
        MultiPolynomial bottom =
                transfer.denominator().substitute(VARIABLE, S, leading, order).divide(leading);
        MultiPolynomial top = transfer.numerator().substitute(VARIABLE, S, leading, order);
        PadeResponse scaled = ofMonic(top, new Residues(bottom.coefficients(VARIABLE)), orders);
        int degree = Math.max(scaled.numerator.degree(TIME), scaled.denominator.degree(TIME));
        List<MultiPolynomial> quotient = withoutFactorsOf(
                leading,
                List.of(
                        scaled.numerator.substitute(TIME, T, leading, degree),
                        scaled.denominator.substitute(TIME, T, leading, degree).multiply(leading)));
        MultiPolynomial slope = scaled.slopeNumerator.substitute(TIME, T, leading, scaled.slopeNumerator.degree(TIME));
        return new PadeResponse(
                quotient.get(0),
                quotient.get(1),
                withoutFactorsOf(leading, List.of(slope)).get(0));
    }

    /** About how many terms the response will have. */
    static double size(RationalFunction transfer, Pade orders) {
        double powers = (double) Math.max(orders.denominatorDegree(), orders.numeratorDegree()) * orders.scale();
        MultiPolynomial denominator = transfer.denominator();
        double terms = denominator.degree(VARIABLE) * powers + 1;
        int count = 0;
        for (String symbol : denominator.symbols()) {
            if (!symbol.equals(VARIABLE)) {
                terms *= (denominator.degree(symbol) * powers + 1) / ++count;
            }
        }
        return terms;
    }

    /** The numerator of {@code y - finalValue}. */
    MultiPolynomial excessNumerator(RationalFunction finalValue) {
        return numerator.multiply(finalValue.denominator()).subtract(denominator.multiply(finalValue.numerator()));
    }

    private static PadeResponse ofMonic(MultiPolynomial top, Residues ring, Pade orders) {
        List<MultiPolynomial> topCoefficients = top.coefficients(VARIABLE);
        int order = ring.order();
        MultiPolynomial feedthrough =
                topCoefficients.size() > order ? topCoefficients.get(order) : MultiPolynomial.ZERO;
        if (order == 0) {
            return new PadeResponse(feedthrough, MultiPolynomial.ONE, MultiPolynomial.ZERO);
        }
        MultiPolynomial padeTop = ofScaledArgument(orders.numerator(), orders.scale());
        MultiPolynomial padeBottom = ofScaledArgument(orders.denominator(), orders.scale());
        Cramer inverse = ring.inverse(ring.reduce(padeBottom));
        List<MultiPolynomial> adjugate =
                inverse.numerators().entries().map(PadeResponse::polynomial).toList();
        List<MultiPolynomial> weight = ring.reduce(top);
        for (int i = 0; i < orders.scale(); i++) {
            weight = ring.multiply(weight, adjugate);
        }
        int scale = Math.toIntExact(orders.scale());
        MultiPolynomial power = padeTop.pow(scale);
        MultiPolynomial integral = power.subtract(padeBottom.pow(scale)).divide(S);
        MultiPolynomial denominator = polynomial(inverse.determinant()).pow(scale);
        return new PadeResponse(
                ring.output(weight, integral).add(feedthrough.multiply(denominator)),
                denominator,
                ring.output(weight, power));
    }

    /** {@code p(s t / scale)}. */
    private static MultiPolynomial ofScaledArgument(RationalPolynomial polynomial, long scale) {
        return MultiPolynomial.of(polynomial, VARIABLE)
                .substitute(VARIABLE, S.multiply(T).multiply(Rational.of(1, scale)));
    }

    private static List<MultiPolynomial> withoutFactorsOf(MultiPolynomial leading, List<MultiPolynomial> polynomials) {
        List<MultiPolynomial> rest = polynomials;
        for (MultiPolynomial.Factor factor : leading.factors()) {
            while (rest.stream().anyMatch(each -> !each.isZero())) {
                List<MultiPolynomial> divided = rest.stream()
                        .flatMap(each -> each.divideExactly(factor.polynomial()).stream())
                        .toList();
                if (divided.size() < rest.size()) {
                    break;
                }
                rest = divided;
            }
        }
        return rest;
    }

    private static MultiPolynomial polynomial(Formula formula) {
        return formula.rationalFunction().orElseThrow().numerator();
    }

    /** Polynomials in s modulo a monic one, each as its n ascending coefficients. */
    private record Residues(List<MultiPolynomial> modulus) {
        int order() {
            return modulus.size() - 1;
        }

        List<MultiPolynomial> reduce(MultiPolynomial polynomial) {
            return reduce(polynomial.coefficients(VARIABLE));
        }

        private List<MultiPolynomial> reduce(List<MultiPolynomial> ascending) {
            List<MultiPolynomial> rest = new ArrayList<>(ascending);
            rest.addAll(Collections.nCopies(Math.max(0, order() - rest.size()), MultiPolynomial.ZERO));
            while (rest.size() > order()) {
                Budget.check();
                MultiPolynomial top = rest.remove(rest.size() - 1);
                for (int i = 0; i < order(); i++) {
                    int place = rest.size() - order() + i;
                    rest.set(place, rest.get(place).subtract(top.multiply(modulus.get(i))));
                }
            }
            return rest;
        }

        private List<MultiPolynomial> timesVariable(List<MultiPolynomial> value) {
            List<MultiPolynomial> raised = new ArrayList<>(value);
            raised.add(0, MultiPolynomial.ZERO);
            return reduce(raised);
        }

        List<MultiPolynomial> multiply(List<MultiPolynomial> left, List<MultiPolynomial> right) {
            List<MultiPolynomial> product = new ArrayList<>(Collections.nCopies(2 * order() - 1, MultiPolynomial.ZERO));
            for (int i = 0; i < order(); i++) {
                for (int j = 0; j < order(); j++) {
                    product.set(i + j, product.get(i + j).add(left.get(i).multiply(right.get(j))));
                }
            }
            return reduce(product);
        }

        /** {@code C f(A) B}: the top coefficient of {@code weight * f}, which is the sum of its residues. */
        MultiPolynomial output(List<MultiPolynomial> weight, MultiPolynomial function) {
            MultiPolynomial sum = MultiPolynomial.ZERO;
            List<MultiPolynomial> shifted = reduce(function);
            for (MultiPolynomial coefficient : weight) {
                sum = sum.add(coefficient.multiply(shifted.get(order() - 1)));
                shifted = timesVariable(shifted);
            }
            return sum;
        }

        /** The inverse, as a column of numerators over the determinant of multiplication by the value. */
        Cramer inverse(List<MultiPolynomial> value) {
            List<List<MultiPolynomial>> columns = new ArrayList<>(List.of(value));
            while (columns.size() < order()) {
                columns.add(timesVariable(columns.get(columns.size() - 1)));
            }
            return Cramer.of(
                    FormulaMatrix.of(
                            order(),
                            order(),
                            (i, j) -> Formula.of(columns.get(j).get(i))),
                    FormulaMatrix.identity(order()).block(0, 0, order(), 1));
        }
    }
}
