package syslens.control.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.NumericSystem;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.Laplace;
import syslens.math.formula.PartialFractions;

/**
 * One continuous signal as a sum of terms q(t) exp(p t), from the partial fractions of its transform.
 *
 * @param terms q for each pole p. In a real signal a pole above the axis stands for its conjugate too.
 * @param onset the value just after time 0, which is exact if the transform is
 * @param impulses the weights of the Dirac impulse and its derivatives at time 0
 */
record PoleSum(Map<Scalar, Polynomial> terms, boolean real, Scalar onset, Polynomial impulses) {
    /** Exponentials along an even grid are products of two from short tables. */
    private static final int STRIDE = 32;

    /** The sum at the working precision; nothing if the poles cannot be told apart. */
    static Optional<PoleSum> of(Formula transform) {
        try {
            return expanded(transform);
        } catch (MathException refusal) {
            if (!ClosedForms.arePolesTooClose(refusal)) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private static Optional<PoleSum> expanded(Formula transform) {
        boolean real = transform.isReal();
        Map<Scalar, Polynomial> terms = new LinkedHashMap<>();
        for (PartialFractions.Fraction fraction :
                PartialFractions.of(transform, Laplace.FREQUENCY).fractions()) {
            Scalar pole = fraction.pole().constant().orElseThrow();
            Scalar weight = fraction.residue().constant().orElseThrow().rounded();
            if (weight.trust().and(pole.trust()) == Trust.ESTIMATED
                    || (!pole.isReal() && pole.im().containsZero())) {
                return Optional.empty();
            }
            for (int k = 2; k < fraction.order(); k++) {
                weight = weight.divide(Real.of(k));
            }
            if (!real || !pole.im().isNegative()) {
                Scalar counted = real && pole.im().isPositive() ? weight.scale(1) : weight;
                terms.merge(pole, Polynomial.of(counted).timesPower(fraction.order() - 1), Polynomial::add);
            }
        }
        Polynomial denominator = polynomial(transform.denominator());
        Polynomial.Division parts = polynomial(transform.numerator()).divideWithRemainder(denominator);
        Scalar onset = parts.remainder().coefficient(denominator.degree() - 1).divide(denominator.leading());
        return Optional.of(new PoleSum(terms, real, onset, parts.quotient()));
    }

    private static Polynomial polynomial(Formula formula) {
        return formula.polynomial(Laplace.FREQUENCY).orElseThrow();
    }

    /** The poles, repeated by multiplicity. */
    List<Scalar> poles() {
        List<Scalar> poles = new ArrayList<>();
        terms.forEach((pole, weights) -> {
            poles.addAll(Collections.nCopies(weights.degree() + 1, pole));
            if (real && !pole.isReal()) {
                poles.addAll(Collections.nCopies(weights.degree() + 1, pole.conjugate()));
            }
        });
        return poles;
    }

    /**
     * The system, at rest, whose impulse response is this real signal without the derivatives of impulses. For each
     * pole p, state k holds the input convolved with t^k exp(p t), split into its real and imaginary part if p has both.
     */
    NumericSystem realization() {
        Matrix a = Matrix.zeros(0, 0);
        Matrix b = Matrix.zeros(0, 1);
        Matrix c = Matrix.zeros(1, 0);
        for (Map.Entry<Scalar, Polynomial> term : terms.entrySet()) {
            Scalar pole = term.getKey();
            Polynomial weights = term.getValue();
            int n = weights.degree() + 1;
            Matrix chain = Matrix.of(n, n, (i, j) -> i == j ? pole : Scalar.of(i == j + 1 ? i : 0));
            Matrix row = Matrix.of(1, n, (i, k) -> weights.coefficient(k));
            if (!pole.isReal()) {
                chain = Blocks.above(
                        Blocks.beside(chain.re(), chain.im().negate()), Blocks.beside(chain.im(), chain.re()));
                row = Blocks.beside(row.re(), row.im().negate());
            }
            a = Blocks.diagonal(a, chain);
            b = Blocks.above(b, Matrix.of(chain.rows(), 1, (i, j) -> i == 0 ? Scalar.ONE : Scalar.ZERO));
            c = Blocks.beside(c, row);
        }
        return new NumericSystem(
                Matrix.identity(a.rows()),
                a,
                b,
                c,
                Matrix.of(impulses.coefficient(0)),
                Matrix.zeros(a.rows(), 1),
                Optional.empty());
    }

    /** Enclosures of the values at these times. */
    List<Scalar> at(List<Real> times) {
        List<Scalar> sums = new ArrayList<>(Collections.nCopies(times.size(), Scalar.ZERO));
        terms.forEach((pole, weights) -> addTerm(sums, pole, weights, times));
        for (int k = 0; k < times.size(); k++) {
            Scalar sum = real ? Scalar.of(sums.get(k).re()) : sums.get(k);
            sums.set(k, times.get(k).isZero() ? onset : sum);
        }
        return sums;
    }

    private static void addTerm(List<Scalar> sums, Scalar pole, Polynomial weights, List<Real> times) {
        Map<Real, Scalar> known = new HashMap<>();
        for (int k = 0; k < times.size(); k++) {
            Budget.check();
            Real time = times.get(k);
            Real anchor = times.get(k - k % STRIDE);
            Scalar growth = known.computeIfAbsent(anchor, duration -> Elementary.exp(pole.multiply(duration)))
                    .multiply(known.computeIfAbsent(
                            time.subtract(anchor), duration -> Elementary.exp(pole.multiply(duration))));
            sums.set(k, sums.get(k).add(growth.multiply(weights.evaluate(Scalar.of(time)))));
        }
    }

    /**
     * Estimates of the values, summed in doubles; nothing if the signal is complex, or if its terms overflow or cancel
     * so far that the largest value would not keep these digits.
     */
    Optional<List<Scalar>> estimated(List<Real> times, int digits) {
        double[] instants = times.stream().mapToDouble(Real::doubleValue).toArray();
        double[] sums = new double[instants.length];
        double[] errors = new double[instants.length];
        terms.forEach((pole, weights) -> addTerm(sums, errors, pole, weights, instants));
        double error = Arrays.stream(errors).reduce(0, Math::max);
        double largest = Arrays.stream(sums).map(Math::abs).reduce(0, Math::max);
        if (!real || !Double.isFinite(largest + error) || error > largest * Math.pow(10, -digits)) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, sums.length)
                .mapToObj(k -> times.get(k).isZero() ? onset : Scalar.of(Real.estimate(sums[k], errors[k])))
                .toList());
    }

    private static void addTerm(double[] sums, double[] errors, Scalar pole, Polynomial weights, double[] times) {
        double growth = pole.re().doubleValue();
        double frequency = pole.im().doubleValue();
        double drift = Math.ulp(Math.hypot(growth, frequency)) + pole.radius().doubleValue();
        for (int power = weights.lowestPower(); power <= weights.degree(); power++) {
            Budget.check();
            Scalar weight = weights.coefficient(power);
            double re = weight.re().doubleValue();
            double im = weight.im().doubleValue();
            double size = Math.hypot(re, im);
            double doubt = (power + 2) * Math.ulp(size) + weight.radius().doubleValue();
            for (int k = 0; k < times.length; k++) {
                double envelope = Math.pow(times[k], power) * Math.exp(growth * times[k]);
                sums[k] += envelope * (re * Math.cos(frequency * times[k]) - im * Math.sin(frequency * times[k]));
                errors[k] += envelope * (doubt + size * drift * times[k]);
            }
        }
    }
}
