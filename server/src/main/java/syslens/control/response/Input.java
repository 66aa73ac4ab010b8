package syslens.control.response;

import java.util.List;
import java.util.Optional;
import syslens.control.LinearSystem;
import syslens.control.NumericSystem;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;
import syslens.math.formula.ZTransform;

/**
 * An input from time 0 on, as the free motion of a small system: u = H w + K delta, with w' = F w and w(0) = W. In
 * discrete time w' is the next w. Each column of W and K is one experiment, and gives one column of the response.
 *
 * @param kind the function that asks for it: step, impulse, ramp, initial or lsim
 * @param generator F
 * @param output H
 * @param start W
 * @param kick K, the weights of a Dirac impulse at time 0
 */
public record Input(String kind, Matrix generator, Matrix output, Matrix start, Matrix kick) {
    /** No input, for the response to the initial state alone. */
    public static Input none(LinearSystem system) {
        return kicks("initial", Matrix.zeros(system.inputs(), 1));
    }

    /** A unit step at each input in turn. */
    public static Input step(LinearSystem system) {
        Matrix identity = Matrix.identity(requireInputs(system));
        return smooth("step", constant(system), identity, identity);
    }

    /** A Dirac impulse at each input in turn; in discrete time, a pulse of height 1/Ts, which also has area 1. */
    public static Input impulse(LinearSystem system) {
        int inputs = requireInputs(system);
        Matrix identity = Matrix.identity(inputs);
        return system.sampleTime()
                .map(period ->
                        smooth("impulse", Matrix.zeros(inputs, inputs), identity, identity.divide(Scalar.of(period))))
                .orElseGet(() -> kicks("impulse", identity));
    }

    /** u = t at each input in turn. */
    public static Input ramp(LinearSystem system) {
        int inputs = requireInputs(system);
        Matrix identity = Matrix.identity(inputs);
        Matrix zeros = Matrix.zeros(inputs, inputs);
        Matrix rate = identity.multiply(Scalar.of(system.sampleTime().orElse(Real.ONE)));
        Matrix generator = Blocks.triangular(constant(system), rate, constant(system));
        return smooth("ramp", generator, Blocks.beside(identity, zeros), Blocks.above(zeros, identity));
    }

    /**
     * One formula in t for each input, made of powers of t, exponentials, sines and cosines. Its transform is rational,
     * and any realization of that generates it.
     */
    public static Input of(LinearSystem system, List<Formula> signals) {
        if (signals.size() != requireInputs(system)) {
            throw new MathException(
                    "shape-mismatch",
                    "The system has " + system.inputs() + (system.inputs() == 1 ? " input" : " inputs") + ", but u has "
                            + signals.size() + ".");
        }
        Input joined = kicks("lsim", Matrix.zeros(0, 1));
        for (Formula signal : signals) {
            NumericSystem source = source(signal, system.sampleTime());
            joined = smooth(
                    "lsim",
                    Blocks.diagonal(joined.generator, source.a()),
                    Blocks.diagonal(joined.output, source.c()),
                    Blocks.above(joined.start, source.b()));
        }
        return joined;
    }

    private static NumericSystem source(Formula signal, Optional<Real> sampleTime) {
        Formula transform = sampleTime
                .map(period -> ZTransform.forward(signal, Formula.of(period)).divide(Formula.symbol(ZTransform.SHIFT)))
                .orElseGet(() -> Laplace.forward(signal));
        return LinearSystem.of(FormulaMatrix.of(transform), sampleTime).numeric();
    }

    /** The number of columns in the response. */
    public int experiments() {
        return kick.columns();
    }

    static int requireInputs(LinearSystem system) {
        if (system.inputs() == 0) {
            throw new MathException(
                    "no-inputs", "This system has no inputs. Give it a B, or ask for initial(sys, x0, T).");
        }
        return system.inputs();
    }

    /** The generator of constants. */
    private static Matrix constant(LinearSystem system) {
        return system.isDiscrete() ? Matrix.identity(system.inputs()) : Matrix.zeros(system.inputs(), system.inputs());
    }

    private static Input smooth(String kind, Matrix generator, Matrix output, Matrix start) {
        return new Input(kind, generator, output, start, Matrix.zeros(output.rows(), start.columns()));
    }

    private static Input kicks(String kind, Matrix weights) {
        return new Input(
                kind, Matrix.zeros(0, 0), Matrix.zeros(weights.rows(), 0), Matrix.zeros(0, weights.columns()), weights);
    }
}
