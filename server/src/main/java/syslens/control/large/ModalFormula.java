package syslens.control.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.ComplexEnclosure;
import syslens.math.dense.Diagonalisation;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;

/**
 * A response as a formula in t, with one exponential for each mode. Its coefficients are certified if every pole is
 * proven simple, and those that it divides by are proven not to be zero.
 */
public final class ModalFormula {
    private static final int MOST_TERMS = 50_000;

    /** A proof that is looser than this is of less use than an estimate. */
    private static final double PROVEN_SPILL = 1e-7;

    /** A sum over worse eigenvectors loses more than half of its digits to cancellation. */
    private static final double MOST_CONDITION = 1e8;

    private static final Formula TIME = Formula.symbol(Laplace.TIME);

    private final Diagonalisation basis;
    private final Trust trust;
    private final ComplexEnclosure inputs;
    private final ComplexEnclosure start;
    private final ComplexEnclosure outputs;

    private ModalFormula(ModalForm form, double[] errors, Trust trust) {
        this.basis = form.basis();
        this.trust = trust;
        this.inputs = form.inputs().widenRows(errors);
        this.start = form.start().widenRows(errors);
        this.outputs = form.outputs().widenRows(errors);
    }

    /** Fails if the modes are too nearly dependent for their coefficients to mean anything. */
    public static Optional<ModalFormula> of(ModalForm form) {
        double[] spills = form.basis().spills();
        if (Arrays.stream(spills).allMatch(spill -> spill < PROVEN_SPILL)) {
            return Optional.of(new ModalFormula(form, spills, form.trust()));
        }
        // What close modes hold of each other cancels in their sum, so only their poles carry that error.
        return form.basis().condition() < MOST_CONDITION
                ? Optional.of(new ModalFormula(form, new double[spills.length], Trust.ESTIMATED))
                : Optional.empty();
    }

    /** The response to the initial state alone. */
    public FormulaMatrix free() {
        return FormulaMatrix.of(requireRoom(1), 1, (i, j) -> response(i, k -> Scalar.ZERO, 0));
    }

    /** The response from the initial state to an impulse at each input, integrated 0, 1 or 2 times. */
    public FormulaMatrix forced(int integrations) {
        return FormulaMatrix.of(
                requireRoom(inputs.columns()),
                inputs.columns(),
                (i, j) -> response(i, k -> entry(inputs, k, j), integrations));
    }

    private int requireRoom(int experiments) {
        Limits.require(
                (double) basis.size() * outputs.columns() * experiments,
                MOST_TERMS,
                "The number of terms in this closed form");
        return outputs.columns();
    }

    /** Integrating {@code a exp(l t)} from zero gives {@code a / l (exp(l t) - 1)}. */
    private Formula response(int output, IntFunction<Scalar> input, int integrations) {
        Scalar[] polynomial = {Scalar.ZERO, Scalar.ZERO, Scalar.ZERO};
        List<Formula> terms = new ArrayList<>();
        for (int k = 0; k < basis.size(); k++) {
            Budget.check();
            if (basis.im(k) < 0) {
                continue;
            }
            Scalar pole = number(k, basis.re(k), basis.im(k), basis.radius(k));
            Scalar seen = entry(outputs, k, output).scale(pole.isReal() ? 0 : 1);
            Scalar weight = seen.multiply(input.apply(k));
            Scalar initial = seen.multiply(entry(start, k, 0));
            if (pole.containsZero()) {
                polynomial[0] = polynomial[0].add(initial).withTrust(Trust.ESTIMATED);
                polynomial[integrations] = polynomial[integrations].add(weight.scale(integrations == 2 ? -1 : 0));
                continue;
            }
            for (int power = integrations - 1; power >= 0; power--) {
                weight = weight.divide(pole);
                polynomial[power] = polynomial[power].subtract(weight);
            }
            terms.add(realPart(weight.add(initial), pole));
        }
        terms.add(Formula.polynomial(
                Arrays.stream(polynomial).map(sum -> Formula.of(sum.re())).toList(), Laplace.TIME));
        return Formula.sum(terms).withTrust(trust);
    }

    private static Formula realPart(Scalar weight, Scalar pole) {
        Formula envelope = Formula.of(pole.re()).multiply(TIME).exp();
        if (pole.isReal()) {
            return Formula.of(weight).multiply(envelope);
        }
        Formula angle = Formula.of(pole.im()).multiply(TIME);
        return Formula.of(weight.re())
                .multiply(angle.cos())
                .subtract(Formula.of(weight.im()).multiply(angle.sin()))
                .multiply(envelope);
    }

    private Scalar entry(ComplexEnclosure rows, int mode, int column) {
        int place = mode * rows.columns() + column;
        return rows.magnitude(place) == 0
                ? Scalar.ZERO
                : number(mode, rows.re()[place], rows.im()[place], rows.radius()[place]);
    }

    /** All that belongs to a real mode is real. */
    private Scalar number(int mode, double re, double im, double radius) {
        return Scalar.of(
                Real.enclosure(re, 0, radius), basis.im(mode) == 0 ? Real.ZERO : Real.enclosure(im, 0, radius));
    }
}
