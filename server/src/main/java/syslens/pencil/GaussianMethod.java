package syslens.pencil;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalMatrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * For exact complex matrices, whose elimination in fractions is slow. With a real x in the place of i, each minor of [sE
 * - A, -B; C, D] is a polynomial in x of degree n + 1 at most. It is found modulo primes at n + 2 whole numbers x, and
 * Lagrange's formula gives its value at x = i.
 */
final class GaussianMethod implements ResolventMethod {
    /** The minors of the real system at one node, and the weight that takes them to their share of the answer. */
    private record Sample(IntegerSystem system, IntegerSystem.Minors minors, Scalar weight) {}

    @Override
    public String name() {
        return "multi-modular with interpolation";
    }

    @Override
    public Computed<Formula> determinant(FormulaPencil pencil) {
        List<Sample> samples =
                samples(pencil, node -> Optional.of(IntegerSystem.of(at(pencil.e(), node), at(pencil.a(), node))));
        Formula determinant = sum(samples, Sample::weight, IntegerSystem.Minors::determinant, pencil);
        if (determinant.isZero()) {
            throw pencil.singular();
        }
        return Computed.by(name(), determinant);
    }

    /** A regular pencil is singular at no more than n nodes, which are passed over. */
    @Override
    public Computed<FormulaMatrix> transfer(FormulaPencil pencil, FormulaMatrix b, FormulaMatrix c, FormulaMatrix d) {
        Computed<Formula> determinant = determinant(pencil);
        List<Sample> samples = samples(
                pencil,
                node -> Optional.of(new IntegerSystem(
                                at(pencil.e(), node), at(pencil.a(), node), at(b, node), at(c, node), at(d, node)))
                        .filter(IntegerSystem::isRegularModuloAPrime));
        return determinant.map(denominator -> FormulaMatrix.of(
                d.rows(),
                d.columns(),
                (i, j) -> sum(
                                samples,
                                sample -> sample.weight.multiply(Real.of(sample.system.outputScale(i))),
                                minors -> minors.numerators()[i * d.columns() + j],
                                pencil)
                        .divide(denominator)));
    }

    private static List<Sample> samples(FormulaPencil pencil, IntFunction<Optional<IntegerSystem>> systemAt) {
        Map<Integer, IntegerSystem> systems = new LinkedHashMap<>();
        int count = pencil.size() + 2;
        for (int node = -count / 2; systems.size() < count; node++) {
            Budget.check();
            Optional<IntegerSystem> system = systemAt.apply(node);
            if (system.isPresent()) {
                system.get().requireFeasible(count);
                systems.put(node, system.get());
            }
        }
        List<Sample> samples = new ArrayList<>();
        systems.forEach((node, system) -> {
            Scalar weight = systems.keySet().stream()
                    .filter(other -> !other.equals(node))
                    .map(other -> Scalar.I.subtract(Scalar.of(other)).divide(Real.of(node - other)))
                    .reduce(Scalar.of(system.determinantScale()), Scalar::multiply);
            samples.add(new Sample(system, system.minors(), weight));
        });
        return samples;
    }

    private static Formula sum(
            List<Sample> samples,
            Function<Sample, Scalar> weight,
            Function<IntegerSystem.Minors, BigInteger[]> minor,
            FormulaPencil pencil) {
        List<Scalar> weights = samples.stream().map(weight).toList();
        RationalMatrix integers = RationalMatrix.of(
                samples.size(),
                pencil.size() + 1,
                (k, power) -> Rational.of(minor.apply(samples.get(k).minors)[power]));
        RationalMatrix parts = RationalMatrix.of(
                        2,
                        samples.size(),
                        (part, k) -> (part == 0
                                        ? weights.get(k).re()
                                        : weights.get(k).im())
                                .midpoint())
                .multiply(integers);
        return Formula.of(
                Polynomial.of(
                        pencil.size(), power -> Scalar.of(Real.of(parts.get(0, power)), Real.of(parts.get(1, power)))),
                pencil.variable());
    }

    private static RationalMatrix at(FormulaMatrix complex, int node) {
        Matrix numbers = complex.numeric().orElseThrow();
        return RationalMatrix.of(numbers.rows(), numbers.columns(), (i, j) -> {
            Scalar entry = numbers.get(i, j);
            return entry.re().add(entry.im().multiply(node)).midpoint();
        });
    }
}
