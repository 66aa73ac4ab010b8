package syslens.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.eval.names.Definition;
import syslens.ide.analysis.Cursor;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Span;
import syslens.syntax.Token;

/** Go to definition, references and highlights. */
public final class Navigation {
    /** A place where a name is written. */
    public record Occurrence(Span span, boolean isDefinition) {}

    private Navigation() {}

    /** Where the name at the cursor is defined. */
    public static Optional<Span> definition(Snapshot snapshot, int offset) {
        return definitionAt(snapshot, offset)
                .map(definition -> definition.name().span());
    }

    /** Every place where the name at the cursor is written with the same meaning, in the order of the text. */
    public static List<Occurrence> occurrences(Snapshot snapshot, int offset) {
        Optional<Definition> sought = definitionAt(snapshot, offset);
        if (sought.isEmpty()) {
            return List.of();
        }
        List<Token> tokens = snapshot.file().tokens();
        return IntStream.range(0, tokens.size())
                .filter(token -> snapshot.bindings().definitionOf(token).equals(sought))
                .mapToObj(token -> tokens.get(token).span())
                .map(span ->
                        new Occurrence(span, span.equals(sought.get().name().span())))
                .toList();
    }

    static Optional<Definition> definitionAt(Snapshot snapshot, int offset) {
        return snapshot.bindings().definitionOf(new Cursor(snapshot.file(), offset).nameToken());
    }
}
