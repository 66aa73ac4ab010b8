package syslens.eval;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Decimals;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;
import syslens.syntax.Diagnostic;
import syslens.syntax.tree.BinaryOperator;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Statement;
import syslens.syntax.tree.UnaryOperator;

/** Evaluates {@code assert}, and explains a verdict by the comparisons that led to it. */
final class Assertions {
    private static final int SHOWN_DIGITS = 10;

    private final ExpressionEvaluator expressions;
    private final Step step;

    private Assertions(ExpressionEvaluator expressions) {
        this.expressions = expressions;
        step = expressions.step();
    }

    static Result check(Statement.Assertion assertion, ExpressionEvaluator expressions) {
        return new Assertions(expressions).check(assertion.condition());
    }

    private Result check(Expression condition) {
        Operand claim = step.operand(condition);
        TruthValue truth = claim.truth();
        Verdict verdict = truth.all();
        Result result = step.result(TruthValue.of(verdict, truth.trust()));
        String where = result.at().entrySet().stream()
                .map(nominal -> nominal.getKey() + " = " + show(nominal.getValue()))
                .collect(Collectors.joining(", ", result.at().isEmpty() ? "" : " at ", ""));
        if (verdict == Verdict.FALSE) {
            String basis = truth.trust() == Trust.ESTIMATED ? " on estimated values" : "";
            throw claim.error(
                    "assertion-failed", "The assertion is false" + where + basis + sides(condition, verdict) + ".");
        } else if (verdict == Verdict.UNDECIDED) {
            expressions.report(Diagnostic.warning(
                    "assertion-undecided",
                    "The assertion is undecided" + where + ", as the enclosures overlap" + sides(condition, verdict)
                            + ". Compare with a tolerance, or raise @digits.",
                    claim.span()));
        } else if (truth.trust() == Trust.ESTIMATED) {
            expressions.report(Diagnostic.info(
                    "assertion-not-proven",
                    "The assertion holds on estimated values" + where + ", so it is not proven.",
                    claim.span()));
        }
        return result;
    }

    /** Both sides of the first comparison that has this verdict, or nothing if the condition has no such comparison. */
    private String sides(Expression condition, Verdict verdict) {
        Expression claim = expressions.scope().names().follow(condition);
        if (claim instanceof Expression.Unary negation && negation.operator() == UnaryOperator.NOT) {
            return sides(negation.operand(), verdict.not());
        }
        if (!(claim instanceof Expression.Chain chain)) {
            return "";
        }
        BinaryOperator operator = chain.links().get(0).operator();
        if (operator.isComparison() && chain.links().size() == 1) {
            Operand left = step.operand(chain.first()).atNominal();
            Operand right = step.operand(chain.links().get(0).operand()).atNominal();
            return ": " + compared(left, right, step.operand(chain).truth(), verdict);
        }
        return chain.children().stream()
                .filter(part -> expressions.scope().find(part.span()).isPresent())
                .filter(part -> step.operand(part).truth().all() == verdict)
                .findFirst()
                .map(part -> sides(part, verdict))
                .orElse("");
    }

    private static String compared(Operand left, Operand right, TruthValue truth, Verdict verdict) {
        int index = Math.max(0, truth.verdicts().indexOf(verdict));
        int row = index / Math.max(1, truth.columns());
        int column = index % Math.max(1, truth.columns());
        String entry = truth.isScalar() ? "" : "at (" + (row + 1) + "," + (column + 1) + ") ";
        String leftText = show(left, row, column, SHOWN_DIGITS);
        int digits = leftText.equals(show(right, row, column, SHOWN_DIGITS)) ? 3 * SHOWN_DIGITS : SHOWN_DIGITS;
        return entry + "the left side is " + show(left, row, column, digits) + " and the right side is "
                + show(right, row, column, digits);
    }

    private static String show(Operand side, int row, int column, int digits) {
        Value value = side.value();
        if (value instanceof NumberValue number && !number.matrix().isEmpty()) {
            Matrix matrix = number.matrix();
            Scalar entry = matrix.get(Math.min(row, matrix.rows() - 1), Math.min(column, matrix.columns() - 1));
            return entry.isReal()
                    ? show(entry.re(), digits)
                    : show(entry.re(), digits) + " + (" + show(entry.im(), digits) + ")i";
        } else if (value instanceof ExtendedValue extended) {
            int sign = extended.sign(
                    Math.min(row, extended.finite().rows() - 1),
                    Math.min(column, extended.finite().columns() - 1));
            return sign == 0
                    ? show(side.withValue(Value.of(extended.finite())), row, column, digits)
                    : sign > 0 ? "inf" : "-inf";
        } else if (value instanceof FormulaValue formula) {
            FormulaMatrix formulas = formula.formulas();
            return formulas.get(Math.min(row, formulas.rows() - 1), Math.min(column, formulas.columns() - 1))
                    .toString();
        } else if (value instanceof TruthValue truth && truth.isScalar()) {
            return truth.all().name().toLowerCase(Locale.ROOT);
        }
        return value instanceof TextValue text ? '"' + text.text() + '"' : value.describe();
    }

    private static String show(Real number) {
        return show(number, SHOWN_DIGITS);
    }

    private static String show(Real number, int digits) {
        Optional<String> exact = number.exact().map(Decimals::exact).filter(text -> text.length() <= 2 * digits);
        if (exact.isPresent()) {
            return exact.get();
        }
        String text = Decimals.significant(number, digits).text();
        return number.isExact() || Decimals.provenDigits(number) >= digits ? text : text + " ± " + number.radius();
    }
}
