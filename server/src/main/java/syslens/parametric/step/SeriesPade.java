package syslens.parametric.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;

/**
 * The Pade approximant {@code P/Q} of a series {@code f}: {@code Q} starts with 1 and makes the terms of {@code Q f} of
 * degrees {@code L + 1} to {@code L + M} vanish, and {@code P} is the rest of {@code Q f}. In several variables there
 * are more such terms than unknowns, so the sum of their squares is minimised.
 */
final class SeriesPade {
    /** Coefficients are kept to this many bits of the constant term; what is smaller is rounding noise. */
    private static final int KEPT_BITS = 100;

    private SeriesPade() {}

    /** The approximant in the parameters, or nothing if its equations are singular. */
    static Optional<Fraction> of(Series series, Degrees degrees) {
        SeriesSpace space = series.space();
        int unknowns = space.count(degrees.denominator());
        int kept = space.count(degrees.numerator());
        Real[][] multiples = new Real[unknowns][space.count(degrees.numerator() + degrees.denominator())];
        Real scale = series.term(0).center();
        for (int j = 0; j < unknowns; j++) {
            Arrays.fill(multiples[j], Real.ZERO);
            for (int i = 0; space.product(j, i) >= 0 && space.product(j, i) < multiples[j].length; i++) {
                multiples[j][space.product(j, i)] = series.term(i).divide(scale).center();
            }
        }
        return leastSquares(multiples, kept).map(denominator -> {
            List<Rational> numerator = new ArrayList<>();
            for (int i = 0; i < kept; i++) {
                Real sum = Real.ZERO;
                for (int j = 0; j < unknowns; j++) {
                    sum = sum.add(denominator.get(j).multiply(multiples[j][i]));
                }
                numerator.add(chopped(sum));
            }
            return new Fraction(
                    space.inParameters(numerator).multiply(scale.midpoint()),
                    space.inParameters(
                            denominator.stream().map(SeriesPade::chopped).toList()));
        });
    }

    /** Weights, the first being 1, that minimise the combination of the rows from {@code start} on. */
    private static Optional<List<Real>> leastSquares(Real[][] rows, int start) {
        int size = rows.length;
        Real[][] gram = new Real[size][size];
        for (int i = 0; i < size; i++) {
            Budget.check();
            for (int j = 0; j <= i; j++) {
                Real sum = Real.ZERO;
                for (int k = start; k < rows[i].length; k++) {
                    sum = sum.add(rows[i][k].multiply(rows[j][k]));
                }
                gram[i][j] = sum.center();
            }
        }
        // The matrix is positive definite unless singular, so it is eliminated without pivoting, from the last row up.
        Magnitude noise = Magnitude.powerOfTwo(-Precision.bits() * 3L / 4);
        for (int pivot = size - 1; pivot > 0; pivot--) {
            Budget.check();
            if (gram[pivot][pivot].magnitude().isAtMost(noise)) {
                return Optional.empty();
            }
            for (int i = 0; i < pivot; i++) {
                Real factor = gram[pivot][i].divide(gram[pivot][pivot]);
                for (int j = 0; j <= i; j++) {
                    gram[i][j] =
                            gram[i][j].subtract(factor.multiply(gram[pivot][j])).center();
                }
            }
        }
        List<Real> weights = new ArrayList<>(List.of(Real.ONE));
        for (int i = 1; i < size; i++) {
            Real sum = Real.ZERO;
            for (int j = 0; j < i; j++) {
                sum = sum.subtract(gram[i][j].multiply(weights.get(j)));
            }
            weights.add(sum.divide(gram[i][i]).center());
        }
        return Optional.of(weights);
    }

    private static Rational chopped(Real value) {
        return Rational.dyadic(value.scale(KEPT_BITS).midpoint().round(), -KEPT_BITS);
    }
}
