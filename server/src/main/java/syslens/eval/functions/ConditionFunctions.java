package syslens.eval.functions;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.NoValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.ball.Verdict;

/** Functions that make and combine truths. */
final class ConditionFunctions {
    private ConditionFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("all")
                        .signature("all(x)", "all(x, \"all\")")
                        .documentation(
                                "Whether every entry holds: of a row or a column, of each column of a matrix, or of the whole.")
                        .example("all([1 2 3] > 0)")
                        .body(call -> reduce(call, Verdict.TRUE, Verdict::and)),
                Builtin.named("any")
                        .signature("any(x)", "any(x, \"all\")")
                        .documentation(
                                "Whether some entry holds: of a row or a column, of each column of a matrix, or of the whole.")
                        .example("any([1 2 3] > 2)")
                        .body(call -> reduce(call, Verdict.FALSE, Verdict::or)),
                Builtin.named("isinf")
                        .signature("isinf(x)")
                        .documentation("Whether each entry is infinite.")
                        .example("isinf([1 inf])")
                        .body(call -> infinite(call.get(0), true)),
                Builtin.named("isfinite")
                        .signature("isfinite(x)")
                        .documentation("Whether each entry is finite.")
                        .example("isfinite([1 inf])")
                        .body(call -> infinite(call.get(0), false)),
                Builtin.named("isnull")
                        .signature("isnull(x)")
                        .documentation(
                                "Whether a quantity does not exist, as the peak time of a response with no overshoot does not.")
                        .example("isnull(1)")
                        .body(call -> Value.of(call.get(0).value() instanceof NoValue)));
    }

    private static Value reduce(Call call, Verdict neutral, BinaryOperator<Verdict> join) {
        TruthValue truth = call.get(0).truth();
        boolean whole = call.optional(1).map(scope -> scope.choice("all")).isPresent();
        if (whole || truth.rows() <= 1 || truth.columns() <= 1) {
            return TruthValue.of(truth.verdicts().stream().reduce(neutral, join), truth.trust());
        }
        List<Verdict> columns = IntStream.range(0, truth.columns())
                .mapToObj(column -> IntStream.range(0, truth.rows())
                        .mapToObj(row -> truth.get(row, column))
                        .reduce(neutral, join))
                .toList();
        return new TruthValue(1, columns.size(), columns, truth.trust());
    }

    private static Value infinite(Operand x, boolean wanted) {
        ExtendedValue numbers =
                x.value() instanceof ExtendedValue extended ? extended : ExtendedValue.widening(x.matrix());
        List<Verdict> verdicts = numbers.signs().stream()
                .map(sign -> Verdict.of((sign != 0) == wanted))
                .toList();
        return new TruthValue(numbers.finite().rows(), numbers.finite().columns(), verdicts, numbers.trust());
    }
}
