package syslens.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.control.large.GainLimit;
import syslens.control.large.LargeModel;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.PointSolve;

/**
 * The transfer matrix at s = 0, or at z = 1, with any parameters kept. An entry with a pole there is infinite, with the
 * sign of its limit from above.
 *
 * @param finite the entries, with zero where one is infinite; that zero carries the label of the infinity
 * @param signs row by row: 1 or -1 for an infinite entry, and 0 for a finite one
 */
public record DcGain(FormulaMatrix finite, List<Integer> signs) {
    private record Limit(Formula value, int sign) {}

    /** Refuses a singular pencil, and an infinite entry beside or in parameters, where its sign is open. */
    public static Computed<DcGain> of(LinearSystem system) {
        Formula point = system.isDiscrete() ? Formula.ONE : Formula.ZERO;
        try {
            return FrequencyResponse.at(system, point)
                    .map(value -> new DcGain(value, Collections.nCopies(value.rows() * value.columns(), 0)));
        } catch (MathException refusal) {
            if (!refusal.code().equals(PointSolve.AT_POLE) || !system.symbols().isEmpty()) {
                throw refusal;
            }
            return Computed.by("limit", limits(system, point))
                    .withCaveat(
                            PointSolve.AT_POLE,
                            system.variable() + " = " + point + " is a pole, so the gain is infinite.");
        }
    }

    private static DcGain limits(LinearSystem system, Formula point) {
        Optional<LargeModel> large = LargeModel.of(system);
        if (large.isPresent()) {
            return GainLimit.at(large.get(), point.constant().orElseThrow());
        }
        String variable = system.variable();
        List<Limit> limits = system.transferMatrix()
                .substitute(Map.of(variable, Formula.symbol(variable).add(point)))
                .entries()
                .map(entry -> limitAtZero(
                        entry.numerator().coefficients(variable),
                        entry.denominator().coefficients(variable)))
                .toList();
        int inputs = system.inputs();
        return new DcGain(
                FormulaMatrix.of(system.outputs(), inputs, (i, j) -> limits.get(i * inputs + j).value),
                limits.stream().map(Limit::sign).toList());
    }

    /** Compares the lowest terms. A coefficient that only may be zero is taken to be, which makes this an estimate. */
    private static Limit limitAtZero(List<Formula> numerator, List<Formula> denominator) {
        int top = lowestPower(numerator);
        int bottom = lowestPower(denominator);
        List<Formula> skipped = new ArrayList<>(numerator.subList(0, top));
        skipped.addAll(denominator.subList(0, bottom));
        Trust trust = skipped.stream().allMatch(Formula::isZero) ? Trust.EXACT : Trust.ESTIMATED;
        if (top == numerator.size() || top > bottom) {
            return new Limit(Formula.of(Scalar.ZERO.withTrust(trust)), 0);
        }
        Scalar ratio = numerator
                .get(top)
                .divide(denominator.get(bottom))
                .constant()
                .orElseThrow()
                .withTrust(trust);
        return top == bottom
                ? new Limit(Formula.of(ratio), 0)
                : new Limit(
                        Formula.of(Scalar.ZERO.withTrust(ratio.trust())),
                        ratio.re().isNegative() ? -1 : 1);
    }

    private static int lowestPower(List<Formula> coefficients) {
        return (int) coefficients.stream().takeWhile(Formula::mayBeZero).count();
    }
}
