package syslens.control.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.NumericSystem;
import syslens.control.Observability;
import syslens.control.SlowFast;
import syslens.control.TransferFunction;
import syslens.control.large.LargeModel;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Removes the modes that no input reaches or no output sees. On exact systems the decision is exact. */
public final class MinimalRealization {
    /** Up to this many states, even long entries are worth exact Krylov matrices. */
    private static final int MOST_EXACT_STATES = 40;

    private static final double DEFAULT_TOLERANCE = 1e-10;

    private MinimalRealization() {}

    /**
     * A system of the same kind and the same transfer matrix, with the fewest finite modes. It starts at rest unless nothing
     * was removed.
     *
     * @param tolerance if given, what cancels to within this part of its size goes too, and the result is an estimate
     */
    public static Computed<LinearSystem> of(LinearSystem system, Optional<Real> tolerance) {
        if (system instanceof TransferFunction || !system.symbols().isEmpty()) {
            TransferFunction reduced = system.lowestTerms();
            if (system.symbols().isEmpty() && (tolerance.isPresent() || system.trust() != Trust.EXACT)) {
                reduced = withoutNearPairs(
                        reduced, tolerance.map(Real::doubleValue).orElse(0.0));
            }
            return Computed.by("lowest terms", system instanceof TransferFunction ? reduced : reduced.realization());
        }
        SlowFast split = SlowFast.of(system.numeric());
        boolean inFloatingPoint =
                tolerance.isPresent() || (split.slow().states() > MOST_EXACT_STATES && LargeModel.suits(split.slow()));
        Function<NumericSystem, NumericSystem> observablePart = inFloatingPoint
                ? whole -> seenWithin(whole, tolerance.map(Real::doubleValue).orElse(DEFAULT_TOLERANCE))
                : whole -> new Observability(whole.a(), whole.c()).observablePart(whole);
        NumericSystem slow = observablePart.apply(dual(observablePart.apply(dual(split.withoutDerivatives()))));
        LinearSystem minimal = slow.states() == split.slow().states() && !inFloatingPoint
                ? split.withoutDerivatives().toStateSpace()
                : slow.toStateSpace();
        return Computed.by(
                inFloatingPoint ? "arnoldi" : "kalman",
                split.proper().holds() ? minimal : Interconnection.add(minimal, polynomialPart(split, system)));
    }

    /** The part of a system with E = I that its inputs reach. */
    static NumericSystem controllablePart(NumericSystem system) {
        NumericSystem dual = dual(system);
        return dual(new Observability(dual.a(), dual.c()).observablePart(dual));
    }

    private static NumericSystem dual(NumericSystem system) {
        return new NumericSystem(
                system.e(),
                system.a().transpose(),
                system.c().transpose(),
                system.b().transpose(),
                system.d().transpose(),
                Matrix.zeros(system.states(), 1),
                system.sampleTime());
    }

    private static LinearSystem polynomialPart(SlowFast split, LinearSystem system) {
        FormulaMatrix sum = FormulaMatrix.zeros(system.outputs(), system.inputs());
        for (int power = 1; power <= split.derivatives().size(); power++) {
            sum = sum.add(FormulaMatrix.of(split.derivatives().get(power - 1))
                    .multiply(Formula.symbol(system.variable()).pow(power)));
        }
        return LinearSystem.of(sum, system.sampleTime());
    }

    /** Projects on the span of C, CA, ..., which Arnoldi's method builds until no new row stands out of it. */
    private static NumericSystem seenWithin(NumericSystem system, double tolerance) {
        if (!system.a().isReal() || !system.b().isReal() || !system.c().isReal()) {
            throw new MathException("not-real", "A reduction in floating point needs a real system.");
        }
        FloatMatrix a = FloatMatrix.of(system.a());
        FloatMatrix c = FloatMatrix.of(system.c());
        int states = system.states();
        List<double[]> basis = new ArrayList<>();
        Deque<double[]> candidates =
                new ArrayDeque<>(IntStream.range(0, c.rows()).mapToObj(c::row).toList());
        while (!candidates.isEmpty() && basis.size() < states) {
            Budget.check();
            double[] row = candidates.removeFirst().clone();
            double before = Math.sqrt(dot(row, row));
            // Twice is enough to make it orthogonal to rounding.
            for (int pass = 0; pass < 2; pass++) {
                for (double[] known : basis) {
                    double share = dot(row, known);
                    Arrays.setAll(row, j -> row[j] - share * known[j]);
                }
            }
            double after = Math.sqrt(dot(row, row));
            if (after > tolerance * before) {
                Arrays.setAll(row, j -> row[j] / after);
                basis.add(row);
                candidates.addLast(new FloatMatrix(1, states, row).multiply(a).values());
            }
        }
        FloatMatrix q = basis.size() == states
                ? FloatMatrix.identity(states)
                : FloatMatrix.of(basis.size(), states, (i, j) -> basis.get(i)[j]);
        Function<FloatMatrix, Matrix> estimate = matrix -> matrix.estimate(tolerance * matrix.largest());
        return new NumericSystem(
                Matrix.identity(q.rows()),
                estimate.apply(q.multiply(a).multiply(q.transpose())),
                estimate.apply(q.multiply(FloatMatrix.of(system.b()))),
                estimate.apply(c.multiply(q.transpose())),
                system.d().withTrust(Trust.ESTIMATED),
                Matrix.zeros(q.rows(), 1),
                system.sampleTime());
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int at = 0; at < first.length; at++) {
            sum += first[at] * second[at];
        }
        return sum;
    }

    private static TransferFunction withoutNearPairs(TransferFunction system, double tolerance) {
        return Ratio.matrix(
                system.outputs(),
                system.inputs(),
                (i, j) -> {
                    Polynomial numerator = system.numerator(i, j);
                    Polynomial denominator = system.denominator(i, j);
                    List<Scalar> zeros =
                            new ArrayList<>(numerator.isZero() ? List.of() : Roots.repeated(Roots.of(numerator)));
                    List<Scalar> poles = new ArrayList<>(Roots.repeated(Roots.of(denominator)));
                    boolean cancelled = poles.removeIf(pole -> zeros.stream()
                            .filter(zero -> zero.overlaps(pole)
                                    || zero.subtract(pole).abs().doubleValue()
                                            <= tolerance * pole.abs().doubleValue())
                            .findFirst()
                            .map(zeros::remove)
                            .orElse(false));
                    if (!cancelled) {
                        return Ratio.at(system, i, j);
                    }
                    Function<Polynomial, Formula> formula = polynomial -> Formula.of(
                                    numerator.isReal() && denominator.isReal() ? polynomial.re() : polynomial,
                                    system.variable())
                            .withTrust(Trust.ESTIMATED);
                    return new Ratio(
                            formula.apply(Polynomial.withRoots(zeros)
                                    .multiply(numerator.leading().divide(denominator.leading()))),
                            formula.apply(Polynomial.withRoots(poles)));
                },
                system.sampleTime());
    }
}
