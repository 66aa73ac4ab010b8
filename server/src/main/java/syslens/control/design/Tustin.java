package syslens.control.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.SlowFast;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.math.MathException;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** The bilinear equivalent, {@code s = c (z - 1)/(z + 1)}. It is rational, so it stays exact and keeps parameters. */
public final class Tustin {
    private Tustin() {}

    /**
     * The equivalent of a continuous system, of the same kind.
     *
     * @param prewarp the frequency w, in rad/s, at which both agree: c is w/tan(w Ts/2) with it, and 2/Ts without
     */
    public static LinearSystem apply(LinearSystem system, Real sampleTime, Optional<Real> prewarp) {
        Formula c = constant(sampleTime, prewarp);
        if (system instanceof TransferFunction function) {
            Formula z = Formula.symbol("z");
            return Ratio.matrix(
                    system.outputs(),
                    system.inputs(),
                    (i, j) -> ofEntry(
                            Ratio.at(function, i, j),
                            "s",
                            "z",
                            new Ratio(c.multiply(z.subtract(Formula.ONE)), z.add(Formula.ONE))),
                    Optional.of(sampleTime));
        }
        StateSpace states = withoutAlgebraicStates(system.realization());
        FormulaMatrix scaled = states.e().multiply(c);
        if (!Blocks.isInvertible(scaled.subtract(states.a()))) {
            throw new MathException(
                    "singular-matrix", "This system has a pole at 2/Ts, which Tustin's method would move to infinity.");
        }
        FormulaMatrix m = FormulaAlgebra.inverse(scaled.subtract(states.a()));
        FormulaMatrix input = m.multiply(states.b());
        return new StateSpace(
                FormulaMatrix.identity(states.states()),
                m.multiply(scaled.add(states.a())),
                input.multiply(Formula.of(2)),
                states.c().multiply(m).multiply(scaled),
                states.d().add(states.c().multiply(input)),
                movedStart(states, states.e().subtract(states.a().divide(c))),
                Optional.of(sampleTime));
    }

    /** The continuous system that {@link #apply} turns into this discrete one: {@code z = (c + s)/(c - s)}. */
    public static LinearSystem undo(LinearSystem system, Optional<Real> prewarp) {
        Formula c = constant(system.sampleTime().orElseThrow(), prewarp);
        if (system instanceof TransferFunction function) {
            Ratio z = new Ratio(c.add(Formula.symbol("s")), c.subtract(Formula.symbol("s")));
            return Ratio.matrix(
                    system.outputs(),
                    system.inputs(),
                    (i, j) -> ofEntry(Ratio.at(function, i, j), "z", "s", z),
                    Optional.empty());
        }
        StateSpace states = withoutAlgebraicStates(system.realization());
        FormulaMatrix sum = states.a().add(states.e());
        if (!Blocks.isInvertible(sum)) {
            throw new MathException(
                    "singular-matrix",
                    "This system has a pole at z = -1, which Tustin's method would move to infinity. Convert tf(sys) instead.");
        }
        FormulaMatrix m = FormulaAlgebra.inverse(sum);
        FormulaMatrix input = m.multiply(states.b());
        return new StateSpace(
                FormulaMatrix.identity(states.states()),
                m.multiply(states.a().subtract(states.e())).multiply(c),
                input.multiply(c),
                states.c().multiply(m).multiply(states.e()).multiply(Formula.of(2)),
                states.d().subtract(states.c().multiply(input)),
                movedStart(states, sum.divide(Formula.of(2))),
                Optional.empty());
    }

    private static Formula constant(Real sampleTime, Optional<Real> prewarp) {
        return Formula.of(prewarp.filter(frequency -> !frequency.isZero())
                .map(frequency -> warped(frequency, sampleTime))
                .orElseGet(() -> Real.TWO.divide(sampleTime)));
    }

    /** Each would become a hidden mode at z = -1. */
    private static StateSpace withoutAlgebraicStates(StateSpace system) {
        if (system.e().isIdentity() || !system.symbols().isEmpty()) {
            return system;
        }
        return SlowFast.of(system.numeric()).proper().holds()
                ? Hold.properPart(system).toStateSpace()
                : system;
    }

    /** {@code E^-1 M x0}, the state that gives the same free response after the conversion. */
    private static FormulaMatrix movedStart(StateSpace system, FormulaMatrix m) {
        if (system.startsAtRest()) {
            return FormulaMatrix.zeros(system.states(), 1);
        }
        if (!Blocks.isInvertible(system.e())) {
            throw new MathException(
                    "singular-matrix",
                    "With a singular E, Tustin's method can convert x0 only if the system is proper and has no parameters. Leave x0 out, or give the parameters values with subs.");
        }
        return FormulaAlgebra.inverse(system.e()).multiply(m.multiply(system.x0()));
    }

    private static Real warped(Real frequency, Real sampleTime) {
        Real angle = frequency.multiply(sampleTime);
        if (!angle.isPositive() || !angle.isLessThan(Elementary.pi())) {
            throw new MathException(
                    "out-of-range", "The frequency to prewarp at must lie between 0 and the Nyquist frequency, pi/Ts.");
        }
        return frequency.divide(Elementary.tan(angle.scale(-1)));
    }

    /** The entry with {@code value}, a ratio in the variable {@code to}, in place of {@code from}. */
    private static Ratio ofEntry(Ratio entry, String from, String to, Ratio value) {
        List<Formula> numerator = entry.numerator().coefficients(from);
        List<Formula> denominator = entry.denominator().coefficients(from);
        int order = Math.max(numerator.size(), denominator.size()) - 1;
        Formula below = substituted(denominator, order, value);
        List<Formula> coefficients = below.coefficients(to);
        Formula leading = coefficients.get(coefficients.size() - 1);
        Formula above = substituted(numerator, order, value);
        if (!leading.symbols().isEmpty() || leading.mayBeZero()) {
            return new Ratio(above, below);
        }
        // An enclosure divided by itself is not exactly one, so the leading coefficient is set.
        List<Formula> monic = new ArrayList<>(coefficients.stream()
                .map(coefficient -> coefficient.divide(leading))
                .toList());
        monic.set(monic.size() - 1, Formula.ONE);
        return new Ratio(above.divide(leading), Formula.polynomial(monic, to));
    }

    /** The polynomial at the value, times the value's denominator to the power {@code order}. */
    private static Formula substituted(List<Formula> ascending, int order, Ratio value) {
        return Formula.sum(IntStream.range(0, ascending.size())
                .mapToObj(power -> ascending
                        .get(power)
                        .multiply(value.numerator().pow(power))
                        .multiply(value.denominator().pow(order - power)))
                .toList());
    }
}
