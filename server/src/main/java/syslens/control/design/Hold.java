package syslens.control.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import syslens.control.LinearSystem;
import syslens.control.NumericSystem;
import syslens.control.SlowFast;
import syslens.control.TransferFunction;
import syslens.expm.Exponential;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Logarithm;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;

/**
 * Discrete equivalents that sample the continuous response to some input exactly (Franklin, Powell and Workman, Digital
 * Control of Dynamic Systems, chapter 6). Each takes one enclosed exponential of a block matrix (Van Loan, 1978).
 */
public enum Hold {
    /** Zero-order hold: the input is constant between samples. */
    ZERO_ORDER,
    /** Triangle hold: the input is linear between samples. */
    FIRST_ORDER,
    /** The impulse response is sampled, and scaled by the sample time. */
    IMPULSE;

    /** Small systems get spare digits, as their poles crowd near 1 and later steps cancel many. */
    private static final int MOST_STATES_WITH_SPARE_DIGITS = 24;

    private static final int SPARE_DIGITS = 30;

    /** The equivalent of a proper continuous system with no parameters, of the same kind. */
    public LinearSystem apply(LinearSystem system, Real sampleTime, int digits) {
        if (system instanceof TransferFunction function) {
            return Ratio.matrix(
                    system.outputs(),
                    system.inputs(),
                    (i, j) -> ofEntry(function.numerator(i, j), function.denominator(i, j), sampleTime, digits),
                    Optional.of(sampleTime));
        }
        NumericSystem continuous = properPart(system);
        int working = workingDigits(digits, continuous.states());
        return atDigits(working, () -> ofStates(continuous, sampleTime, working).toStateSpace());
    }

    /**
     * The continuous system whose zero-order-hold equivalent is this one and whose poles lie below the Nyquist frequency,
     * from the logarithm of the block matrix. It is of the same kind.
     */
    public static LinearSystem undo(LinearSystem system, int digits) {
        if (system instanceof TransferFunction function) {
            return Ratio.matrix(
                    system.outputs(),
                    system.inputs(),
                    (i, j) -> {
                        TransferFunction entry = TransferFunction.of(
                                function.numerator(i, j), function.denominator(i, j), system.sampleTime());
                        return Ratio.at(Modes.withEveryMode(undo(entry.realization(), digits)), 0, 0);
                    },
                    Optional.empty());
        }
        NumericSystem discrete = properPart(system);
        int states = discrete.states();
        int inputs = discrete.inputs();
        Matrix whole = Matrix.vertical(List.of(
                Matrix.horizontal(List.of(discrete.a(), discrete.b())),
                Matrix.horizontal(List.of(Matrix.zeros(inputs, states), Matrix.identity(inputs)))));
        Matrix rates;
        try {
            rates = atDigits(
                    workingDigits(digits, states),
                    () -> Logarithm.of(whole)
                            .divide(Scalar.of(system.sampleTime().orElseThrow())));
        } catch (MathException refusal) {
            throw refusal.code().equals(Logarithm.UNDEFINED)
                    ? new MathException(
                            Logarithm.UNDEFINED,
                            "No continuous mode is sampled to a pole at z = 0 or on the negative axis, where this system may have one. Use the method \"tustin\".")
                    : refusal;
        }
        return new NumericSystem(
                        discrete.e(),
                        rates.block(0, 0, states, states),
                        rates.block(0, states, states, inputs),
                        discrete.c(),
                        discrete.d(),
                        discrete.x0(),
                        Optional.empty())
                .toStateSpace();
    }

    private static int workingDigits(int digits, int states) {
        return states <= MOST_STATES_WITH_SPARE_DIGITS ? withSpare(digits, states) : digits;
    }

    static int withSpare(int digits, int states) {
        return Math.min(Limits.DIGITS, digits + SPARE_DIGITS + 2 * states);
    }

    static <T> T atDigits(int digits, Supplier<T> work) {
        return Precision.with(Math.max(Precision.bits(), Precision.bitsFor(digits)), work);
    }

    /** The system with E = I. That enclosed derivatives of the input vanish is an assumption, which its label shows. */
    static NumericSystem properPart(LinearSystem system) {
        SlowFast split = SlowFast.of(system.numeric());
        if (!split.proper().holds()) {
            throw new MathException(
                    "improper-system",
                    system.isDiscrete()
                            ? "This system is not causal."
                            : "This system differentiates its input, so a held input gives it impulses. Add a filter, or use the method \"tustin\".");
        }
        return split.withoutDerivatives();
    }

    private NumericSystem ofStates(NumericSystem system, Real sampleTime, int digits) {
        int states = system.states();
        int inputs = system.inputs();
        Scalar period = Scalar.of(sampleTime);
        int extra = switch (this) {
            case IMPULSE -> 0;
            case ZERO_ORDER -> inputs;
            case FIRST_ORDER -> 2 * inputs;
        };
        List<Matrix> rows = new ArrayList<>();
        rows.add(Matrix.horizontal(List.of(system.a(), system.b(), Matrix.zeros(states, inputs)))
                .block(0, 0, states, states + extra)
                .multiply(period));
        rows.add(Matrix.of(extra, states + extra, (i, j) -> j == states + inputs + i ? Scalar.ONE : Scalar.ZERO));
        Matrix whole = Exponential.normwise(Matrix.vertical(rows), digits).value();
        Matrix a = whole.block(0, 0, states, states);
        Matrix b;
        Matrix d = system.d();
        if (this == IMPULSE) {
            if (!d.isZero()) {
                throw new MathException(
                        "improper-system",
                        "The impulse response of a system with a direct gain holds an impulse, which cannot be sampled.");
            }
            b = a.multiply(system.b()).multiply(period);
            d = system.c().multiply(system.b()).multiply(period);
        } else {
            b = whole.block(0, states, states, inputs);
        }
        if (this == FIRST_ORDER) {
            Matrix slope = whole.block(0, states + inputs, states, inputs);
            b = b.add(a.multiply(slope)).subtract(slope);
            d = d.add(system.c().multiply(slope));
        }
        return new NumericSystem(system.e(), a, b, system.c(), d, system.x0(), Optional.of(sampleTime));
    }

    /** The denominator has the sampled poles; the numerator is its product with the first samples of the pulse response. */
    private Ratio ofEntry(Polynomial numerator, Polynomial denominator, Real sampleTime, int digits) {
        NumericSystem continuous = properPart(TransferFunction.of(numerator, denominator, Optional.empty()));
        int order = denominator.degree();
        int working = withSpare(digits, order);
        return atDigits(working, () -> {
            NumericSystem discrete = ofStates(continuous, sampleTime, working);
            List<Scalar> pulses = new ArrayList<>(List.of(discrete.d().get(0, 0)));
            for (Matrix state = discrete.b();
                    pulses.size() <= order;
                    state = discrete.a().multiply(state)) {
                pulses.add(discrete.c().multiply(state).get(0, 0));
            }
            Polynomial below = PoleZeroMatching.sampledRoots(denominator, sampleTime);
            Polynomial product = below.multiply(Polynomial.of(order, power -> pulses.get(order - power)));
            // The impulse-invariant equivalent is z Ts C (zI - A)^-1 B, so its constant term is exactly zero.
            Polynomial above = Polynomial.of(
                    order, power -> this == IMPULSE && power == 0 ? Scalar.ZERO : product.coefficient(order + power));
            return new Ratio(Formula.of(above, "z"), Formula.of(below, "z"));
        });
    }
}
