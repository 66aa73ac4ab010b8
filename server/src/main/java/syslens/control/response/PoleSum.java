package syslens.control.response;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * One continuous response as a sum of terms q(t) exp(p t), from its partial fractions. It serves transfer functions of
 * high order, whose controller form is so far from normal that its exponential needs hundreds of extra digits.
 */
final class PoleSum {
    /** Exponentials along an even grid are products of two from short tables. */
    private static final int STRIDE = 32;

    private PoleSum() {}

    /** The values of a motion with one output and one experiment; nothing if its poles cannot be told apart. */
    static Optional<List<Matrix>> of(Motion motion, List<Real> times) {
        try {
            return sum(motion, times);
        } catch (MathException refusal) {
            if (!ClosedForms.arePolesTooClose(refusal)) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private static Optional<List<Matrix>> sum(Motion motion, List<Real> times) {
        Formula transform = ClosedForms.transform(motion, Optional.empty()).get(0, 0);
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
            terms.merge(pole, Polynomial.of(weight).timesPower(fraction.order() - 1), Polynomial::add);
        }
        boolean real = transform.isReal();
        List<Scalar> sums =
                new ArrayList<>(times.stream().map(time -> Scalar.ZERO).toList());
        terms.forEach((pole, polynomial) -> {
            // In a real response a pole above the axis stands for its conjugate too.
            if (!real || !pole.im().isNegative()) {
                Polynomial weights = real && pole.im().isPositive() ? polynomial.multiply(Scalar.of(2)) : polynomial;
                addTerm(sums, pole, weights, times);
            }
        });
        List<Matrix> values = new ArrayList<>();
        for (int k = 0; k < times.size(); k++) {
            values.add(
                    times.get(k).isZero()
                            ? motion.output().multiply(motion.start())
                            : Matrix.of(real ? Scalar.of(sums.get(k).re()) : sums.get(k)));
        }
        return Optional.of(values);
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
}
