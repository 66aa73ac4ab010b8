package syslens.ide;

import java.util.ArrayList;
import java.util.List;
import syslens.eval.names.Definition;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Span;
import syslens.syntax.Wording;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;

/** The names and assertions of a file, with the fields of each system inside it. */
public final class Outline {
    /** {@code span} is the whole statement or field, and contains {@code nameSpan}. */
    public record Symbol(String name, String detail, Kind kind, Span span, Span nameSpan, List<Symbol> children) {}

    /** What a symbol is, for the editor's icon. */
    public enum Kind {
        VARIABLE,
        PARAMETER,
        SYSTEM,
        FIELD,
        ASSERTION
    }

    private Outline() {}

    public static List<Symbol> of(Snapshot snapshot) {
        List<Symbol> symbols = new ArrayList<>();
        for (Statement statement : snapshot.file().statements()) {
            if (statement instanceof Statement.Assertion) {
                String text =
                        Wording.shorten(statement.span().of(snapshot.file().text()));
                symbols.add(new Symbol(text, "", Kind.ASSERTION, statement.fullSpan(), statement.span(), List.of()));
            }
            statement.names().forEach(name -> symbols.add(symbol(snapshot, statement, name)));
        }
        return symbols;
    }

    private static Symbol symbol(Snapshot snapshot, Statement statement, Name name) {
        if (statement instanceof Statement.SystemBlock block) {
            List<Symbol> fields = block.fields().stream()
                    .map(field -> symbol(snapshot, field.name(), Kind.FIELD, field.span(), List.of()))
                    .toList();
            return symbol(snapshot, name, Kind.SYSTEM, block.fullSpan(), fields);
        }
        Kind kind = statement instanceof Statement.Parameter ? Kind.PARAMETER : Kind.VARIABLE;
        return symbol(snapshot, name, kind, statement.fullSpan(), List.of());
    }

    private static Symbol symbol(Snapshot snapshot, Name name, Kind kind, Span span, List<Symbol> children) {
        String detail = snapshot.names()
                .definitionOf(name)
                .map(definition -> describe(snapshot, definition))
                .orElse("");
        return new Symbol(name.text(), detail, kind, span, name.span(), children);
    }

    /** What a name is, in a few words: "2x2 matrix". Empty until it has been evaluated. */
    public static String describe(Snapshot snapshot, Definition definition) {
        if (definition.statement() instanceof Statement.Parameter) {
            return "parameter";
        }
        return snapshot.resultOf(definition)
                .map(result -> result.value().describe().replaceFirst("^an? ", ""))
                .orElse("");
    }
}
