package syslens.ide.typing;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import syslens.eval.Evaluation;
import syslens.eval.EvaluationOptions;
import syslens.eval.Evaluator;
import syslens.eval.Outcome;
import syslens.eval.Result;
import syslens.eval.builtin.Builtin;
import syslens.eval.functions.Library;
import syslens.eval.names.Definition;
import syslens.eval.names.Resolution;
import syslens.eval.operators.Fields;
import syslens.eval.value.RecordValue;
import syslens.eval.value.Value;
import syslens.ide.Renaming;
import syslens.ide.analysis.Callee;
import syslens.ide.analysis.Snapshot;
import syslens.render.text.Markdown;
import syslens.syntax.Parser;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.TokenKind;
import syslens.syntax.tree.Expression;

/**
 * What may follow a dot. The fields of a name come from its latest value. Those of a call that has not been evaluated,
 * as in {@code stepinfo(plant).}, come from the same call in the built-in's own example.
 */
final class FieldSuggestions {
    private static final EvaluationOptions FOR_EXAMPLES =
            EvaluationOptions.DEFAULTS.withMayReadFiles(false).withTimeLimit(Duration.ofSeconds(5));
    private static final Map<String, Optional<Value>> EXAMPLE_VALUES = new ConcurrentHashMap<>();
    private static final int LONGEST_PATH = 20;

    private final Snapshot snapshot;
    private final SourceFile file;

    private FieldSuggestions(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.file = snapshot.file();
    }

    static List<Suggestion> after(Snapshot snapshot, int dot, Span word) {
        boolean isBlock = snapshot.bindings()
                .definitionOf(dot - 1)
                .flatMap(definition -> snapshot.names().systemBlock(definition.name()))
                .isPresent();
        if (isBlock) {
            return Resolution.SYSTEM_FIELDS.stream()
                    .map(name -> systemField(name, word))
                    .toList();
        }
        return new FieldSuggestions(snapshot)
                .valueEndingAt(dot - 1, LONGEST_PATH).stream()
                        .flatMap(value -> Fields.names(value).stream()
                                .filter(Renaming::isName)
                                .map(name -> field(value, name, word)))
                        .toList();
    }

    static Suggestion systemField(String name, Span word) {
        String meaning = switch (name) {
            case "A" -> "state matrix";
            case "B" -> "input matrix; none by default";
            case "C" -> "output matrix; the identity by default";
            case "D" -> "feedthrough; zero by default";
            case "E" -> "descriptor matrix; the identity by default";
            case "x0" -> "initial state; rest by default";
            default -> "sample time in seconds, which makes it discrete";
        };
        return Suggestion.of(name, Suggestion.Kind.FIELD, meaning, word);
    }

    private static Suggestion field(Value owner, String name, Span word) {
        Optional<RecordValue.Field> field = recordField(owner, name);
        return Suggestion.of(
                        name,
                        Suggestion.Kind.FIELD,
                        field.map(found -> found.value().describe()).orElse(""),
                        word)
                .documented(field.map(found -> Markdown.escape(found.note())).orElse(""));
    }

    private static Optional<RecordValue.Field> recordField(Value owner, String name) {
        return owner instanceof RecordValue record
                ? Optional.ofNullable(record.fields().get(name))
                : Optional.empty();
    }

    private Optional<Value> valueEndingAt(int token, int stepsLeft) {
        if (file.isToken(token, TokenKind.CLOSE_PAREN)) {
            return Callee.named(snapshot, opener(token) - 1)
                    .flatMap(Callee::builtin)
                    .flatMap(FieldSuggestions::exampleValue);
        }
        if (file.isToken(token, TokenKind.NAME) && file.isToken(token - 1, TokenKind.DOT) && stepsLeft > 0) {
            return valueEndingAt(token - 2, stepsLeft - 1)
                    .flatMap(owner ->
                            recordField(owner, snapshot.bindings().name(token).text()))
                    .map(RecordValue.Field::value);
        }
        return snapshot.bindings().definitionOf(token).flatMap(this::valueOf);
    }

    private int opener(int closer) {
        int token = closer;
        for (int depth = 1; depth > 0 && token > 0; ) {
            TokenKind kind = file.tokens().get(--token).kind();
            depth += kind.closes() ? 1 : kind.opens() ? -1 : 0;
        }
        return token;
    }

    private Optional<Value> valueOf(Definition definition) {
        return snapshot.resultOf(definition)
                .map(Result::value)
                .or(() -> calledName(snapshot.names().follow(definition.name()))
                        .flatMap(Library::find)
                        .flatMap(FieldSuggestions::exampleValue));
    }

    private static Optional<String> calledName(Expression expression) {
        return expression instanceof Expression.Application call && call.target() instanceof Expression.Name name
                ? Optional.of(name.text())
                : Optional.empty();
    }

    private static Optional<Value> exampleValue(Builtin builtin) {
        return EXAMPLE_VALUES.computeIfAbsent(builtin.name(), name -> {
            Evaluation example = new Evaluator().evaluate(Parser.parse(builtin.example()), FOR_EXAMPLES);
            return example.outcomes().stream()
                    .flatMap(outcome -> valueOfCall(outcome, name).stream())
                    .findFirst();
        });
    }

    private static Optional<Value> valueOfCall(Outcome outcome, String function) {
        return outcome.statement().descendants().stream()
                .filter(expression ->
                        calledName(expression).filter(function::equals).isPresent())
                .findFirst()
                .map(call -> outcome.parts().get(call.span()))
                .map(Result::value);
    }
}
