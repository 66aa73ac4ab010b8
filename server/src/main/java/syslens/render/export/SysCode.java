package syslens.render.export;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.eval.value.ConditionValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.formula.Term;
import syslens.render.value.Systems;
import syslens.render.value.Table;

/** Writes {@code .sys}. The language has no literal for a record, so each field gets a definition of its own. */
final class SysCode extends BracketCode {
    @Override
    String comment(String text) {
        return "# " + text;
    }

    @Override
    String assignment(String name, Value value) {
        if (value instanceof SystemValue system && system.system() instanceof StateSpace space) {
            return "system " + name + " {\n"
                    + definitions("", Systems.givenMatrices(space)).indent(2) + "}";
        }
        Optional<RecordValue> fields = value instanceof RecordValue record
                ? Optional.of(record)
                : Table.of(value).map(Table::byColumns);
        return fields.map(record -> definitions(name + "_", record))
                .orElseGet(() -> name + " = "
                        + (value instanceof ConditionValue condition ? condition.condition() : expression(value)));
    }

    private String definitions(String prefix, RecordValue record) {
        return record.fields().entrySet().stream()
                .map(field -> assignment(
                        prefix + field.getKey().replaceAll("[^\\p{L}\\d]", "_"),
                        field.getValue().value()))
                .collect(Collectors.joining("\n"));
    }

    @Override
    String record(Map<String, String> fields) {
        return "{" + String.join(", ", fields.values()) + "}";
    }

    @Override
    String system(LinearSystem system) {
        return system instanceof TransferFunction transfer
                ? transferFunction(transfer)
                : expression(Systems.givenMatrices((StateSpace) system));
    }

    @Override
    public String number(Scalar value) {
        return exact.number(value);
    }

    @Override
    public String formula(Term term) {
        return exact.formula(term);
    }

    @Override
    public String truth(Verdict verdict) {
        return verdict == Verdict.UNDECIDED ? text("undecided") : exact.truth(verdict);
    }
}
