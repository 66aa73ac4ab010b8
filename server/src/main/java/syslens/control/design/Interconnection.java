package syslens.control.design;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Decimals;
import syslens.math.ball.Real;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/**
 * Sums, products, inverses and arrays of systems. No mode is ever cancelled. Transfer functions give a transfer function;
 * with a state-space system among them the result is one too, with the states of the left operand first.
 */
public final class Interconnection {
    private Interconnection() {}

    /** Whether it is a constant transfer function, which fits any sample time. */
    static boolean isStaticGain(LinearSystem system) {
        return system instanceof TransferFunction
                && !system.isDiscrete()
                && system.matrices().stream()
                        .noneMatch(matrix -> matrix.symbols().contains("s"));
    }

    /**
     * The sample time that systems share.
     *
     * @throws MathException if they do not
     */
    static Optional<Real> commonSampleTime(List<LinearSystem> systems) {
        List<Optional<Real>> times = systems.stream()
                .filter(system -> !isStaticGain(system))
                .map(LinearSystem::sampleTime)
                .toList();
        Optional<Real> first = times.isEmpty() ? Optional.empty() : times.get(0);
        for (Optional<Real> time : times) {
            if (first.isPresent() != time.isPresent()
                    || (first.isPresent() && !first.get().overlaps(time.get()))) {
                throw new MathException(
                        "sample-time-mismatch",
                        "One system " + describe(first) + " and the other " + describe(time)
                                + ". Give them one sample time, with c2d.");
            }
        }
        return first;
    }

    private static String describe(Optional<Real> sampleTime) {
        return sampleTime
                .map(time -> "has the sample time "
                        + time.exact()
                                .map(Decimals::exact)
                                .orElseGet(() -> Decimals.significant(time, 6).text()) + " s")
                .orElse("is continuous");
    }

    static String channels(LinearSystem system) {
        return system.outputs() + "x" + system.inputs();
    }

    /** Both on one input, with their outputs added. */
    public static LinearSystem add(LinearSystem left, LinearSystem right) {
        if (left.inputs() != right.inputs() || left.outputs() != right.outputs()) {
            throw new MathException(
                    "shape-mismatch",
                    "Systems in parallel need the same outputs and inputs, but these are " + channels(left) + " and "
                            + channels(right) + ".");
        }
        Optional<Real> sampleTime = commonSampleTime(List.of(left, right));
        if (left instanceof TransferFunction first && right instanceof TransferFunction second) {
            return Ratio.matrix(
                    left.outputs(),
                    left.inputs(),
                    (i, j) -> Ratio.at(first, i, j).add(Ratio.at(second, i, j)),
                    sampleTime);
        }
        StateSpace first = left.realization();
        StateSpace second = right.realization();
        return new StateSpace(
                Blocks.diagonal(first.e(), second.e()),
                Blocks.diagonal(first.a(), second.a()),
                Blocks.stack(first.b(), second.b()),
                Blocks.beside(first.c(), second.c()),
                first.d().add(second.d()),
                Blocks.stack(first.x0(), second.x0()),
                sampleTime);
    }

    /** The output of {@code right} fed to {@code left}. A single channel multiplies every channel of the other. */
    public static LinearSystem multiply(LinearSystem left, LinearSystem right) {
        if (left.inputs() != right.outputs()) {
            if (left.isSingleChannel() || right.isSingleChannel()) {
                return left.isSingleChannel()
                        ? multiply(repeated(left, right.outputs()), right)
                        : multiply(left, repeated(right, left.inputs()));
            }
            throw new MathException(
                    "shape-mismatch",
                    "A " + channels(right) + " system cannot feed a " + channels(left) + " one: it has "
                            + right.outputs() + " outputs, for " + left.inputs() + " inputs.");
        }
        Optional<Real> sampleTime = commonSampleTime(List.of(left, right));
        if (left instanceof TransferFunction first && right instanceof TransferFunction second) {
            return Ratio.matrix(
                    left.outputs(), right.inputs(), (i, j) -> productEntry(first, second, i, j), sampleTime);
        }
        StateSpace after = left.realization();
        StateSpace before = right.realization();
        FormulaMatrix a = Blocks.square(
                after.a(),
                after.b().multiply(before.c()),
                FormulaMatrix.zeros(before.states(), after.states()),
                before.a());
        return new StateSpace(
                Blocks.diagonal(after.e(), before.e()),
                a,
                Blocks.stack(after.b().multiply(before.d()), before.b()),
                Blocks.beside(after.c(), after.d().multiply(before.c())),
                after.d().multiply(before.d()),
                Blocks.stack(after.x0(), before.x0()),
                sampleTime);
    }

    /** Among several paths, one through a constant zero is no path, and adds no modes to this entry. */
    private static Ratio productEntry(TransferFunction left, TransferFunction right, int row, int column) {
        Ratio sum = Ratio.ZERO;
        for (int inner = 0; inner < left.inputs(); inner++) {
            Ratio first = Ratio.at(left, row, inner);
            Ratio second = Ratio.at(right, inner, column);
            if (left.inputs() == 1 || !(first.isConstantZero() || second.isConstantZero())) {
                sum = sum.add(first.multiply(second));
            }
        }
        return sum;
    }

    private static LinearSystem repeated(LinearSystem channel, int count) {
        return append(Collections.nCopies(count, channel));
    }

    public static LinearSystem negate(LinearSystem system) {
        return multiply(LinearSystem.of(FormulaMatrix.identity(system.outputs()).negate()), system);
    }

    /** The system that undoes this one. It is a descriptor system if that is improper. */
    public static LinearSystem inverse(LinearSystem system) {
        if (system.inputs() != system.outputs()) {
            throw new MathException(
                    "not-square",
                    "Only a system with as many inputs as outputs has an inverse, but this one is " + channels(system)
                            + ".");
        }
        if (system instanceof TransferFunction function && system.isSingleChannel()) {
            if (function.numerators().isZero()) {
                throw new MathException("division-by-zero", "This transfer function is zero, so it has no inverse.");
            }
            return new TransferFunction(function.denominators(), function.numerators(), system.sampleTime());
        }
        StateSpace inverse = inverseOf(system.realization());
        return system instanceof TransferFunction ? asTransferFunctionIfWhole(inverse) : inverse;
    }

    private static StateSpace inverseOf(StateSpace system) {
        int channels = system.inputs();
        if (Blocks.isInvertible(system.d())) {
            FormulaMatrix d = FormulaAlgebra.inverse(system.d());
            FormulaMatrix b = system.b().multiply(d);
            return new StateSpace(
                    system.e(),
                    system.a().subtract(b.multiply(system.c())),
                    b,
                    d.multiply(system.c()).negate(),
                    d,
                    system.x0(),
                    system.sampleTime());
        }
        if (!Blocks.isInvertible(system.transferMatrix())) {
            throw new MathException(
                    "singular-matrix", "The transfer matrix of this system is singular, so it has no inverse.");
        }
        // The old input becomes an algebraic state, which the equation of the old output determines.
        FormulaMatrix none = FormulaMatrix.zeros(channels, channels);
        FormulaMatrix identity = FormulaMatrix.identity(channels);
        return new StateSpace(
                Blocks.diagonal(system.e(), none),
                Blocks.square(system.a(), system.b(), system.c(), system.d()),
                Blocks.stack(FormulaMatrix.zeros(system.states(), channels), identity.negate()),
                Blocks.beside(FormulaMatrix.zeros(channels, system.states()), identity),
                none,
                Blocks.stack(system.x0(), FormulaMatrix.zeros(channels, 1)),
                system.sampleTime());
    }

    /** The transfer function of a system if that has all its modes; otherwise the system, which alone can show them. */
    static LinearSystem asTransferFunctionIfWhole(StateSpace system) {
        if (system.trust() != Trust.EXACT || !system.symbols().isEmpty()) {
            return system;
        }
        TransferFunction function = system.lowestTerms();
        return Modes.count(function) == Modes.count(system) ? function : system;
    }

    /** A square system in series with itself, or its inverse with itself. */
    public static LinearSystem power(LinearSystem system, int exponent) {
        if (system.inputs() != system.outputs()) {
            throw new MathException(
                    "not-square",
                    "Only a system with as many inputs as outputs has powers, but this one is " + channels(system)
                            + ".");
        }
        LinearSystem factor = exponent < 0 ? inverse(system) : system;
        LinearSystem product = LinearSystem.of(FormulaMatrix.identity(system.inputs()), system.sampleTime());
        for (int count = 0; count < Math.abs(exponent); count++) {
            Budget.check();
            product = multiply(product, factor);
        }
        return product;
    }

    /** Systems side by side, each with its own inputs and outputs. */
    public static LinearSystem append(List<LinearSystem> systems) {
        Optional<Real> sampleTime = commonSampleTime(systems);
        if (systems.stream().allMatch(TransferFunction.class::isInstance)) {
            List<TransferFunction> functions =
                    systems.stream().map(TransferFunction.class::cast).toList();
            FormulaMatrix denominators = Blocks.diagonal(functions, TransferFunction::denominators);
            return new TransferFunction(
                    Blocks.diagonal(functions, TransferFunction::numerators),
                    denominators.map(entry -> entry.isZero() ? Formula.ONE : entry),
                    sampleTime);
        }
        List<StateSpace> parts = systems.stream().map(LinearSystem::realization).toList();
        return new StateSpace(
                Blocks.diagonal(parts, StateSpace::e),
                Blocks.diagonal(parts, StateSpace::a),
                Blocks.diagonal(parts, StateSpace::b),
                Blocks.diagonal(parts, StateSpace::c),
                Blocks.diagonal(parts, StateSpace::d),
                FormulaMatrix.vertical(parts.stream().map(StateSpace::x0).toList()),
                sampleTime);
    }

    /** {@code [G1, G2]}: each has its own inputs, and their outputs add. */
    public static LinearSystem horizontal(List<LinearSystem> systems) {
        FormulaMatrix identity = FormulaMatrix.identity(systems.get(0).outputs());
        return multiply(
                LinearSystem.of(FormulaMatrix.horizontal(Collections.nCopies(systems.size(), identity))),
                append(systems));
    }

    /** {@code [G1; G2]}: all have the same inputs. */
    public static LinearSystem vertical(List<LinearSystem> systems) {
        FormulaMatrix identity = FormulaMatrix.identity(systems.get(0).inputs());
        return multiply(
                append(systems),
                LinearSystem.of(FormulaMatrix.vertical(Collections.nCopies(systems.size(), identity))));
    }

    /** The channels from some inputs to some outputs, counted from 0. */
    public static LinearSystem select(LinearSystem system, int[] outputs, int[] inputs) {
        if (system instanceof TransferFunction function) {
            return new TransferFunction(
                    function.numerators().select(outputs, inputs),
                    function.denominators().select(outputs, inputs),
                    system.sampleTime());
        }
        StateSpace whole = system.realization();
        int[] states = IntStream.range(0, whole.states()).toArray();
        return new StateSpace(
                whole.e(),
                whole.a(),
                whole.b().select(states, inputs),
                whole.c().select(outputs, states),
                whole.d().select(outputs, inputs),
                whole.x0(),
                whole.sampleTime());
    }

    /** The dual system, whose transfer matrix is the transpose. It starts at rest. */
    public static LinearSystem transpose(LinearSystem system) {
        if (system instanceof TransferFunction function) {
            return function.transpose();
        }
        StateSpace primal = system.realization();
        return new StateSpace(
                primal.e().transpose(),
                primal.a().transpose(),
                primal.c().transpose(),
                primal.b().transpose(),
                primal.d().transpose(),
                FormulaMatrix.zeros(primal.states(), 1),
                primal.sampleTime());
    }
}
