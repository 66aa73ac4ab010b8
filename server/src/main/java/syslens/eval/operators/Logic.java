package syslens.eval.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ConditionValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.ball.Verdict;
import syslens.math.formula.Condition;
import syslens.syntax.tree.BinaryOperator;

/** "And", "or" and "not", on truths and on conditions in parameters. */
final class Logic {
    private Logic() {}

    static boolean handles(BinaryOperator operator) {
        return operator.compareTo(BinaryOperator.ELEMENT_AND) <= 0;
    }

    static Value apply(Operation operation) {
        boolean all = operation.operator() == BinaryOperator.AND || operation.operator() == BinaryOperator.ELEMENT_AND;
        if (operation.involves(ConditionValue.class)) {
            List<Condition> parts = Stream.of(
                            operation.left().condition(), operation.right().condition())
                    .flatMap(part -> part instanceof Condition.Junction junction && junction.all() == all
                            ? junction.parts().stream()
                            : Stream.of(part))
                    .toList();
            return new ConditionValue(new Condition.Junction(all, parts));
        }
        TruthValue left = operation.left().truth();
        TruthValue right = operation.right().truth();
        Shape shape = operation.commonShape();
        List<Verdict> verdicts = new ArrayList<>();
        for (int row = 0; row < shape.rows(); row++) {
            for (int column = 0; column < shape.columns(); column++) {
                Verdict first = left.get(row % left.rows(), column % left.columns());
                Verdict second = right.get(row % right.rows(), column % right.columns());
                verdicts.add(all ? first.and(second) : first.or(second));
            }
        }
        return new TruthValue(
                shape.rows(), shape.columns(), verdicts, left.trust().and(right.trust()));
    }

    static Value not(Operand operand) {
        if (operand.value() instanceof ConditionValue condition) {
            return new ConditionValue(new Condition.Negation(condition.condition()));
        }
        TruthValue truth = operand.truth();
        return new TruthValue(
                truth.rows(),
                truth.columns(),
                truth.verdicts().stream().map(Verdict::not).toList(),
                truth.trust());
    }
}
