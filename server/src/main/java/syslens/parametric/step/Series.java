package syslens.parametric.step;

import java.util.Arrays;
import java.util.List;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.math.exact.MultiPolynomial;

/** A truncated power series in the parameters, in floating point at the working precision. */
final class Series {
    /** Newton steps on the constant term alone: they take a root from 70 bits to over 500. */
    private static final int POLISHING_STEPS = 3;

    private final SeriesSpace space;
    private final Real[] terms;

    private Series(SeriesSpace space, Real[] terms) {
        this.space = space;
        this.terms = terms;
    }

    /** The series of each coefficient of a polynomial in t, by ascending power. */
    static List<Series> coefficientsOf(MultiPolynomial polynomial, SeriesSpace space) {
        return polynomial.coefficients(PadeResponse.TIME).stream()
                .map(coefficient -> of(coefficient, space))
                .toList();
    }

    private static Series of(MultiPolynomial polynomial, SeriesSpace space) {
        Real[] terms = zeros(space.count(space.degree()));
        for (MultiPolynomial.Monomial monomial : space.inVariables(polynomial).monomials()) {
            int place = space.place(monomial.powers());
            if (place >= 0) {
                terms[place] = Real.of(monomial.coefficient()).rounded().center();
            }
        }
        return new Series(space, terms);
    }

    /**
     * The root of a polynomial in t that is near {@code start} at the nominal point, where it must be simple. Each step
     * of Newton's iteration {@code T - W(T)/W'(T)} doubles the number of correct degrees.
     */
    static Series root(MultiPolynomial polynomial, Real start, SeriesSpace space) {
        List<Series> value = coefficientsOf(polynomial, space);
        List<Series> slope = coefficientsOf(polynomial.derivative(PadeResponse.TIME), space);
        Series root = new Series(space, new Real[] {start.rounded().center()});
        for (int step = 0; step < POLISHING_STEPS; step++) {
            root = root.newtonStep(value, slope);
        }
        for (int degree = 0; degree < space.degree(); ) {
            degree = Math.min(2 * degree + 1, space.degree());
            Real[] longer = zeros(space.count(degree));
            System.arraycopy(root.terms, 0, longer, 0, root.terms.length);
            root = new Series(space, longer).newtonStep(value, slope);
        }
        return root;
    }

    private Series newtonStep(List<Series> value, List<Series> slope) {
        Series correction = into(value).divide(into(slope));
        Real[] corrected = new Real[terms.length];
        Arrays.setAll(corrected, i -> terms[i].subtract(correction.terms[i]).center());
        return new Series(space, corrected);
    }

    SeriesSpace space() {
        return space;
    }

    Real term(int place) {
        return terms[place];
    }

    /** The polynomial with these coefficients at this series, by Horner's rule. */
    Series into(List<Series> ascending) {
        Real[] sum = zeros(terms.length);
        for (int power = ascending.size() - 1; power >= 0; power--) {
            Real[] next = Arrays.copyOf(ascending.get(power).terms, terms.length);
            for (int i = 0; i < sum.length; i++) {
                addMultiple(next, i, sum[i]);
            }
            sum = next;
        }
        return new Series(space, sum);
    }

    Series divide(Series divisor) {
        Real[] rest = terms.clone();
        Real[] quotient = new Real[terms.length];
        for (int i = 0; i < quotient.length; i++) {
            quotient[i] = rest[i].center().divide(divisor.terms[0].center()).center();
            divisor.addMultiple(rest, i, quotient[i].negate());
        }
        return new Series(space, quotient);
    }

    /** Adds this series, times a factor and a monomial, to {@code sum}. */
    private void addMultiple(Real[] sum, int monomial, Real factor) {
        Budget.check();
        for (int j = 0; j < terms.length && !factor.isZero(); j++) {
            int place = space.product(monomial, j);
            if (place < 0 || place >= sum.length) {
                return;
            }
            sum[place] = sum[place].add(factor.multiply(terms[j]));
        }
    }

    private static Real[] zeros(int count) {
        Real[] zeros = new Real[count];
        Arrays.fill(zeros, Real.ZERO);
        return zeros;
    }
}
