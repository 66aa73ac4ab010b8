package syslens.eval.operators;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.Value;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.syntax.tree.BinaryOperator;
import syslens.syntax.tree.UnaryOperator;

/** Arithmetic in which an operand is infinite. What has no limit, such as {@code inf - inf}, is an error. */
final class InfiniteArithmetic {
    private InfiniteArithmetic() {}

    /** A number or, if {@code sign} is not zero, an infinity whose label is that of {@code number}. */
    record Entry(Scalar number, int sign) {
        boolean isFinite() {
            return sign == 0;
        }

        Entry negate() {
            return new Entry(number.negate(), -sign);
        }
    }

    static ExtendedValue extended(Operand operand) {
        return operand.value() instanceof ExtendedValue extended ? extended : ExtendedValue.widening(operand.matrix());
    }

    /** An entry of a matrix whose single row or column is repeated without end. */
    static Entry entry(ExtendedValue matrix, int row, int column) {
        int ownRow = row % matrix.finite().rows();
        int ownColumn = column % matrix.finite().columns();
        return new Entry(matrix.finite().get(ownRow, ownColumn), matrix.sign(ownRow, ownColumn));
    }

    static Value build(Shape shape, BiFunction<Integer, Integer, Entry> source) {
        List<Entry> entries = IntStream.range(0, (int) shape.size())
                .mapToObj(index -> source.apply(index / shape.columns(), index % shape.columns()))
                .toList();
        Matrix finite = Matrix.of(
                shape.rows(),
                shape.columns(),
                (row, column) -> entries.get(row * shape.columns() + column).number());
        return ExtendedValue.of(finite, entries.stream().map(Entry::sign).toList());
    }

    static Value apply(UnaryOperator operator, ExtendedValue value) {
        Shape shape = new Shape(value.finite().rows(), value.finite().columns());
        return switch (operator) {
            case NEGATE ->
                build(shape, (row, column) -> entry(value, row, column).negate());
            case TRANSPOSE, CONJUGATE_TRANSPOSE -> build(shape.transpose(), (row, column) -> entry(value, column, row));
            case PLUS, NOT -> value;
        };
    }

    static Value apply(Operation operation) {
        BinaryOperator operator = operation.operator();
        boolean scalarLeft = Shape.of(operation.left()).isScalar();
        boolean scalarRight = Shape.of(operation.right()).isScalar();
        if ((operator == BinaryOperator.MULTIPLY && !scalarLeft && !scalarRight)
                || (operator == BinaryOperator.DIVIDE && !scalarRight)) {
            throw undefined();
        }
        ExtendedValue left = extended(operation.left());
        ExtendedValue right = extended(operation.right());
        return build(
                operation.commonShape(),
                (row, column) -> combine(operator, entry(left, row, column), entry(right, row, column)));
    }

    private static Entry combine(BinaryOperator operator, Entry left, Entry right) {
        Trust trust = left.number().trust().and(right.number().trust());
        Scalar zero = Scalar.ZERO.withTrust(trust == Trust.ESTIMATED ? trust : Trust.EXACT);
        boolean finite = left.isFinite() && right.isFinite();
        return switch (operator) {
            case SUBTRACT -> combine(BinaryOperator.ADD, left, right.negate());
            case ADD -> {
                if (left.sign() * right.sign() < 0) {
                    throw undefined();
                }
                yield new Entry(
                        finite ? left.number().add(right.number()) : zero, Integer.signum(left.sign() + right.sign()));
            }
            case MULTIPLY, ELEMENT_MULTIPLY ->
                finite
                        ? new Entry(left.number().multiply(right.number()), 0)
                        : new Entry(zero, provenSign(left) * provenSign(right));
            case DIVIDE, ELEMENT_DIVIDE ->
                combine(
                        BinaryOperator.MULTIPLY,
                        left,
                        new Entry(right.isFinite() ? right.number().reciprocal() : zero, 0));
            default -> throw undefined();
        };
    }

    private static int provenSign(Entry entry) {
        if (!entry.isFinite()) {
            return entry.sign();
        } else if (!entry.number().isReal() || entry.number().containsZero()) {
            throw undefined();
        }
        return entry.number().re().isPositive() ? 1 : -1;
    }

    private static MathException undefined() {
        return new MathException("infinite-operand", "This operation has no value when an operand is infinite.");
    }
}
