package syslens.eval.operators;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import syslens.control.SampleTimes;
import syslens.eval.Failure;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.eval.value.Values;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Relation;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.exact.Rational;
import syslens.math.formula.Condition;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.syntax.tree.Expression;

/** The comparison operators. Numbers are compared entry by entry, and formulas in s, z or t as functions. */
final class Comparisons {
    private Comparisons() {}

    static Value apply(Operation operation) {
        Relation relation = Relation.valueOf(operation.operator().name());
        Operand left = operation.left();
        Operand right = operation.right();
        if (left.expression() instanceof Expression.Chain chain && chain.span().contains(right.span())) {
            throw new Failure(
                    "chained-comparison", "Comparisons do not chain. Write a < b && b < c.", operation.span());
        }
        if (left.isText() && right.isText() && !relation.isOrder()) {
            return Value.of(left.text().equals(right.text()) == (relation == Relation.EQUAL));
        } else if (operation.involves(SystemValue.class)
                || !left.variables().isEmpty()
                || !right.variables().isEmpty()) {
            return identity(operation, relation);
        } else if (operation.involves(FormulaValue.class) && !operation.involves(ExtendedValue.class)) {
            return inParameters(operation, relation);
        }
        return numbers(operation, relation);
    }

    private static Value numbers(Operation operation, Relation relation) {
        Shape shape = operation.commonShape();
        Limits.requireDense(shape.rows(), shape.columns());
        ExtendedValue left = InfiniteArithmetic.extended(operation.left());
        ExtendedValue right = InfiniteArithmetic.extended(operation.right());
        List<Verdict> verdicts = new ArrayList<>();
        for (int row = 0; row < shape.rows(); row++) {
            Budget.check();
            for (int column = 0; column < shape.columns(); column++) {
                InfiniteArithmetic.Entry first = InfiniteArithmetic.entry(left, row, column);
                InfiniteArithmetic.Entry second = InfiniteArithmetic.entry(right, row, column);
                verdicts.add(
                        first.isFinite() && second.isFinite()
                                ? relation.decide(first.number(), second.number())
                                : Verdict.of(relation.holds(first.sign() - second.sign())));
            }
        }
        return new TruthValue(
                shape.rows(), shape.columns(), verdicts, left.trust().and(right.trust()));
    }

    private static Value inParameters(Operation operation, Relation relation) {
        Shape shape = operation.commonShape();
        FormulaMatrix left = Arithmetic.expand(operation.left().formulas(), shape);
        FormulaMatrix right = Arithmetic.expand(operation.right().formulas(), shape);
        if (!relation.isOrder() && left.subtract(right).isZero()) {
            return TruthValue.of(
                    Verdict.of(relation == Relation.EQUAL), left.trust().and(right.trust()));
        }
        List<Condition> parts = new ArrayList<>();
        for (int row = 0; row < shape.rows(); row++) {
            for (int column = 0; column < shape.columns(); column++) {
                parts.add(new Condition.Comparison(left.get(row, column), relation, right.get(row, column)));
            }
        }
        return Values.of(parts.size() == 1 ? parts.get(0) : new Condition.Junction(true, parts));
    }

    /** Two systems are equal if their transfer matrices are. Unless that holds for all parameters, it is asked at the nominal ones. */
    private static Value identity(Operation operation, Relation relation) {
        if (relation.isOrder()) {
            Operand function =
                    operation.left().variables().isEmpty() && !operation.left().isSystem()
                            ? operation.right()
                            : operation.left();
            throw function.expected("numbers or formulas in parameters, to compare by size");
        }
        Shape shape = operation.commonShape();
        FormulaMatrix left = Arithmetic.expand(function(operation.left()), shape);
        FormulaMatrix right = Arithmetic.expand(function(operation.right()), shape);
        FormulaMatrix difference = operation
                .left()
                .withValue(Value.of(left.subtract(right)))
                .atNominal()
                .formulas();
        Verdict sameClock = operation.left().value() instanceof SystemValue first
                        && operation.right().value() instanceof SystemValue second
                ? SampleTimes.agree(first.system(), second.system())
                : Verdict.TRUE;
        List<Verdict> verdicts = new ArrayList<>();
        for (int row = 0; row < shape.rows(); row++) {
            for (int column = 0; column < shape.columns(); column++) {
                Verdict equal = vanishes(difference.get(row, column)).and(sameClock);
                verdicts.add(relation == Relation.EQUAL ? equal : equal.not());
            }
        }
        return new TruthValue(
                shape.rows(), shape.columns(), verdicts, left.trust().and(right.trust()));
    }

    private static FormulaMatrix function(Operand operand) {
        return operand.value() instanceof SystemValue system ? system.system().transferMatrix() : operand.formulas();
    }

    /** A formula is zero if it simplifies to zero, and is not if it is proven to differ from zero somewhere. */
    private static Verdict vanishes(Formula formula) {
        if (formula.isZero()) {
            return Verdict.TRUE;
        } else if (formula.rationalFunction().isPresent()) {
            return Verdict.FALSE;
        }
        for (long numerator : new long[] {3, 17, 101}) {
            Map<String, Formula> point = new HashMap<>();
            formula.symbols()
                    .forEach(symbol ->
                            point.put(symbol, Formula.of(Scalar.of(Rational.of(numerator + point.size(), 23)))));
            try {
                if (formula.substitute(point)
                        .constant()
                        .filter(value -> !value.containsZero())
                        .isPresent()) {
                    return Verdict.FALSE;
                }
            } catch (MathException singular) {
                // The formula has no value here, so this point proves nothing.
                Budget.check();
            }
        }
        return Verdict.UNDECIDED;
    }
}
