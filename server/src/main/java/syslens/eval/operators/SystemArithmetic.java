package syslens.eval.operators;

import java.util.List;
import java.util.Map;
import syslens.control.LinearSystem;
import syslens.control.design.Interconnection;
import syslens.eval.Failure;
import syslens.eval.builtin.Operand;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.formula.Formula;
import syslens.syntax.tree.BinaryOperator;
import syslens.syntax.tree.UnaryOperator;

/** Operators of which an operand is a system. A matrix stands for a static gain. */
final class SystemArithmetic {
    private SystemArithmetic() {}

    static Value apply(Operation operation) {
        LinearSystem left = operation.left().system();
        if (operation.operator() == BinaryOperator.POWER
                || (operation.operator() == BinaryOperator.ELEMENT_POWER && left.isSingleChannel())) {
            return Value.of(Interconnection.power(left, operation.right().integer(-Limits.DEGREE, Limits.DEGREE)));
        }
        LinearSystem right = operation.right().system();
        boolean scalar = left.isSingleChannel() || right.isSingleChannel();
        return Value.of(
                switch (operation.operator()) {
                    case ADD -> Interconnection.add(spread(left, right), spread(right, left));
                    case SUBTRACT ->
                        Interconnection.add(spread(left, right), Interconnection.negate(spread(right, left)));
                    case MULTIPLY -> Interconnection.multiply(left, right);
                    case DIVIDE -> Interconnection.multiply(left, Interconnection.inverse(right));
                    case LEFT_DIVIDE -> Interconnection.multiply(Interconnection.inverse(left), right);
                    case ELEMENT_MULTIPLY -> scalar ? Interconnection.multiply(left, right) : refuse(operation);
                    case ELEMENT_DIVIDE ->
                        right.isSingleChannel()
                                ? Interconnection.multiply(left, Interconnection.inverse(right))
                                : refuse(operation);
                    default -> refuse(operation);
                });
    }

    private static LinearSystem refuse(Operation operation) {
        throw new Failure(
                "wrong-type",
                "'" + operation.operator().symbol() + "' does not apply to these systems.",
                operation.span());
    }

    /** As in MATLAB, a single channel is added to every channel of the other system. */
    private static LinearSystem spread(LinearSystem system, LinearSystem other) {
        return system.isSingleChannel()
                ? Interconnection.select(system, new int[other.outputs()], new int[other.inputs()])
                : system;
    }

    static Value apply(UnaryOperator operator, Operand operand) {
        LinearSystem system = operand.system();
        return Value.of(
                switch (operator) {
                    case NEGATE -> Interconnection.negate(system);
                    case TRANSPOSE -> Interconnection.transpose(system);
                    case CONJUGATE_TRANSPOSE -> adjoint(system);
                    case PLUS, NOT -> system;
                });
    }

    /** MATLAB's {@code G'}: the conjugate transpose on the frequency axis, so G(-s) or G(1/z), transposed. */
    private static LinearSystem adjoint(LinearSystem system) {
        Formula variable = Formula.symbol(system.variable());
        Formula mirrored = system.isDiscrete() ? variable.reciprocal() : variable.negate();
        return LinearSystem.of(
                system.transferMatrix().conjugateTranspose().substitute(Map.of(system.variable(), mirrored)),
                system.sampleTime());
    }

    static Value concatenate(List<List<Operand>> rows) {
        return Value.of(Interconnection.vertical(rows.stream()
                .map(row -> Interconnection.horizontal(
                        row.stream().map(Operand::system).toList()))
                .toList()));
    }
}
