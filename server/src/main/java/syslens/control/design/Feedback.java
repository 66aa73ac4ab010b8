package syslens.control.design;

import java.util.List;
import java.util.Optional;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** Closes a loop: {@code y = G (r + sign H y)}. Every mode of both systems stays. */
public final class Feedback {
    /** Beyond this many states, looking for hidden modes exactly costs more than closing the loop should. */
    private static final int MOST_STATES_SEARCHED = 40;

    private Feedback() {}

    /**
     * The closed loop from r to y, with a caveat if it hides a mode that is not stable.
     *
     * @param sign -1 for negative feedback, 1 for positive
     * @throws MathException if the channels or sample times do not match, or the loop is ill-posed
     */
    public static Computed<LinearSystem> close(LinearSystem forward, LinearSystem back, int sign) {
        if (forward.outputs() != back.inputs() || forward.inputs() != back.outputs()) {
            throw new MathException(
                    "shape-mismatch",
                    "The feedback path of a " + Interconnection.channels(forward) + " system must be "
                            + forward.inputs() + "x" + forward.outputs() + ", but this one is "
                            + Interconnection.channels(back) + ".");
        }
        Optional<Real> sampleTime = Interconnection.commonSampleTime(List.of(forward, back));
        Formula gain = Formula.of(sign);
        LinearSystem closed;
        if (forward instanceof TransferFunction first && back instanceof TransferFunction second) {
            closed = forward.isSingleChannel()
                    ? ofRatios(Ratio.at(first, 0, 0), Ratio.at(second, 0, 0), gain, sampleTime)
                    : Interconnection.asTransferFunctionIfWhole(
                            ofStates(forward.realization(), back.realization(), gain, sampleTime));
        } else {
            closed = ofStates(forward.realization(), back.realization(), gain, sampleTime);
        }
        return withHiddenModes(closed);
    }

    private static Computed<LinearSystem> withHiddenModes(LinearSystem closed) {
        Computed<LinearSystem> result = Computed.by("feedback", closed);
        boolean searchable = closed.trust() == Trust.EXACT
                && !(closed instanceof StateSpace states && states.states() > MOST_STATES_SEARCHED);
        List<Scalar> hidden = searchable ? Modes.hiddenUnstable(closed) : List.of();
        return hidden.isEmpty()
                ? result
                : result.withCaveat(
                        "unstable-cancellation",
                        "A zero cancels the unstable mode at " + Modes.describe(hidden, closed.variable())
                                + ". The response does not show it, but the loop is not internally stable.");
    }

    private static TransferFunction ofRatios(Ratio forward, Ratio back, Formula sign, Optional<Real> sampleTime) {
        String variable = LinearSystem.variableFor(sampleTime);
        Ratio open = forward.multiply(back);
        Formula characteristic = open.denominator().subtract(sign.multiply(open.numerator()));
        boolean proper = forward.relativeDegree(variable) >= 0 && back.relativeDegree(variable) >= 0;
        if (characteristic.mayBeZero()
                || (proper && new Ratio(open.denominator(), characteristic).relativeDegree(variable) < 0)) {
            throw illPosed();
        }
        Ratio closed = new Ratio(forward.numerator().multiply(back.denominator()), characteristic);
        return Ratio.matrix(1, 1, (i, j) -> closed, sampleTime);
    }

    /** With u = r + sign (C2 x2 + D2 y) and y = C1 x1 + D1 u, the input solves (I - sign D2 D1) u = r + K x. */
    private static StateSpace ofStates(StateSpace forward, StateSpace back, Formula sign, Optional<Real> sampleTime) {
        FormulaMatrix identity = FormulaMatrix.identity(forward.inputs());
        FormulaMatrix loop = identity.subtract(back.d().multiply(forward.d()).multiply(sign));
        FormulaMatrix k =
                Blocks.beside(back.d().multiply(forward.c()), back.c()).multiply(sign);
        FormulaMatrix e = Blocks.diagonal(forward.e(), back.e());
        FormulaMatrix a = Blocks.square(
                forward.a(),
                FormulaMatrix.zeros(forward.states(), back.states()),
                back.b().multiply(forward.c()),
                back.a());
        FormulaMatrix b = Blocks.stack(forward.b(), back.b().multiply(forward.d()));
        FormulaMatrix c = Blocks.beside(forward.c(), FormulaMatrix.zeros(forward.outputs(), back.states()));
        FormulaMatrix x0 = Blocks.stack(forward.x0(), back.x0());
        if (Blocks.isInvertible(loop)) {
            FormulaMatrix solved = FormulaAlgebra.inverse(loop);
            FormulaMatrix input = b.multiply(solved);
            FormulaMatrix through = forward.d().multiply(solved);
            return regular(new StateSpace(
                    e, a.add(input.multiply(k)), input, c.add(through.multiply(k)), through, x0, sampleTime));
        } else if (Blocks.isInvertible(e)) {
            throw illPosed();
        }
        // D is not the gain at infinity of a descriptor system, so the loop may be sound: keep u as an algebraic state.
        int inputs = forward.inputs();
        return regular(new StateSpace(
                Blocks.diagonal(e, FormulaMatrix.zeros(inputs, inputs)),
                Blocks.square(a, b, k, loop.negate()),
                Blocks.stack(FormulaMatrix.zeros(a.rows(), inputs), identity),
                Blocks.beside(c, forward.d()),
                FormulaMatrix.zeros(forward.outputs(), inputs),
                Blocks.stack(x0, FormulaMatrix.zeros(inputs, 1)),
                sampleTime));
    }

    private static StateSpace regular(StateSpace closed) {
        if (!closed.e().isIdentity()
                && closed.states() <= MOST_STATES_SEARCHED
                && FormulaAlgebra.determinant(closed.pencil().at(Formula.of(Rational.of(1_000_003, 7_919))))
                        .isZero()
                && !Blocks.isInvertible(closed.pencil().matrix())) {
            throw illPosed();
        }
        return closed;
    }

    private static MathException illPosed() {
        return new MathException(
                "ill-posed-loop",
                "This loop is ill-posed: the direct gains around it cancel the signal that enters, so its equations do not determine the output.");
    }
}
