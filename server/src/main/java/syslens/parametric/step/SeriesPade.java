package syslens.parametric.step;

import java.math.BigInteger;
import java.util.ArrayList;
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

    /** The equations for a denominator are ill-conditioned, and least squares doubles the loss. */
    private static final int SOLVING_BITS = 512;

    private SeriesPade() {}

    /** The approximant of {@code unit} times a series, in the parameters, or nothing if its equations are singular. */
    static Optional<Fraction> of(Series series, Rational unit, Degrees degrees) {
        SeriesSpace space = series.space();
        int unknowns = space.count(degrees.denominator());
        int kept = space.count(degrees.numerator());
        int degree = degrees.numerator() + degrees.denominator();
        Series relative = series.upTo(degree).divide(series.upTo(0));
        BigInteger[][] multiples = new BigInteger[unknowns][];
        for (int j = 0; j < unknowns; j++) {
            multiples[j] = Series.zeros(space.count(degree));
            for (int i = 0; space.product(j, i) >= 0 && space.product(j, i) < multiples[j].length; i++) {
                multiples[j][space.product(j, i)] = relative.term(i);
            }
        }
        Rational scale = unit.multiply(Rational.dyadic(series.term(0), -Series.BITS));
        return Precision.with(
                SOLVING_BITS,
                () -> leastSquares(gram(multiples, kept)).map(denominator -> {
                    List<Rational> numerator = new ArrayList<>();
                    for (int i = 0; i < kept; i++) {
                        Real sum = Real.ZERO;
                        for (int j = 0; j < unknowns; j++) {
                            sum = sum.add(denominator.get(j).multiply(floating(multiples[j][i], Series.BITS)));
                        }
                        numerator.add(chopped(sum));
                    }
                    return new Fraction(
                            space.inParameters(numerator).multiply(scale),
                            space.inParameters(denominator.stream()
                                    .map(SeriesPade::chopped)
                                    .toList()));
                }));
    }

    /** The lower triangle of the scalar products of the rows, from {@code start} on. */
    private static Real[][] gram(BigInteger[][] rows, int start) {
        Real[][] gram = new Real[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            Budget.check();
            for (int j = 0; j <= i; j++) {
                BigInteger sum = BigInteger.ZERO;
                for (int k = start; k < rows[i].length; k++) {
                    sum = sum.add(rows[i][k].multiply(rows[j][k]));
                }
                gram[i][j] = floating(sum, 2 * Series.BITS);
            }
        }
        return gram;
    }

    /** Weights, the first being 1, that minimise the combination of the rows that have these scalar products. */
    private static Optional<List<Real>> leastSquares(Real[][] gram) {
        int size = gram.length;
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

    private static Real floating(BigInteger fixed, int bits) {
        return Real.of(Rational.of(fixed)).rounded().center().scale(-bits);
    }

    private static Rational chopped(Real value) {
        return Rational.dyadic(value.scale(KEPT_BITS).midpoint().round(), -KEPT_BITS);
    }
}
