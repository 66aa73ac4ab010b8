package syslens.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.eval.names.Definition;
import syslens.ide.analysis.Cursor;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Edit;
import syslens.syntax.Parser;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.Wording;
import syslens.syntax.tree.Statement;

/** Renames a name of the file, unless that would change what any name means. */
public final class Renaming {
    /** Says, in the user's words, why a name cannot be renamed so. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refusal(String reason) {
            super(reason, null, false, false);
        }
    }

    private Renaming() {}

    /** The name at the cursor, if it can be renamed. */
    public static Optional<Span> target(Snapshot snapshot, int offset) {
        int token = new Cursor(snapshot.file(), offset).nameToken();
        return snapshot.bindings()
                .definitionOf(token)
                .filter(definition -> definition.field() == null)
                .map(definition -> snapshot.bindings().name(token).span());
    }

    /**
     * The edits that rename the name at the cursor.
     *
     * @throws Refusal if there is no such name, or the new one is invalid or clashes with another
     */
    public static List<Edit> edits(Snapshot snapshot, int offset, String newName) {
        Definition definition = Navigation.definitionAt(snapshot, offset)
                .orElseThrow(() -> new Refusal("Only names that this file defines can be renamed."));
        if (definition.field() != null) {
            throw new Refusal("The fields of a system have fixed names.");
        }
        String shown = "'" + Wording.shorten(newName) + "'";
        if (!isName(newName)) {
            throw new Refusal(
                    shown + " cannot be a name: use letters, digits and underscores, and start with a letter.");
        }
        List<Edit> edits = Navigation.occurrences(snapshot, offset).stream()
                .map(occurrence -> new Edit(occurrence.span(), newName))
                .toList();
        Snapshot renamed = Snapshot.of(Parser.parse(Edit.apply(snapshot.file().text(), edits)));
        if (!links(renamed).equals(links(snapshot)) || problems(renamed) > problems(snapshot)) {
            throw new Refusal(shown + " already has a meaning here.");
        }
        return edits;
    }

    public static boolean isName(String text) {
        SourceFile probe = Parser.parse(text + " = 1");
        return probe.statements().size() == 1
                && probe.statements().get(0) instanceof Statement.Definition definition
                && definition.name().span().equals(new Span(0, text.length()));
    }

    /** For each token, the token that defines it, or -1. */
    private static List<Integer> links(Snapshot snapshot) {
        SourceFile file = snapshot.file();
        return IntStream.range(0, file.tokens().size())
                .mapToObj(token -> snapshot.bindings()
                        .definitionOf(token)
                        .map(definition ->
                                file.tokenIndex(definition.name().span().start()))
                        .orElse(-1))
                .toList();
    }

    private static int problems(Snapshot snapshot) {
        return snapshot.file().diagnostics().size()
                + snapshot.names().diagnostics().size();
    }
}
