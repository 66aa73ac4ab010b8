package syslens.lsp.documents;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import syslens.ide.analysis.Snapshot;
import syslens.lsp.wire.Failures;
import syslens.syntax.Edit;
import syslens.syntax.LineIndex;
import syslens.syntax.Parser;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;

/** One version of a document's text, and the translation between its offsets and the protocol's positions. */
public final class Revision {
    private final int version;
    private final String text;
    private final LineIndex lines;
    private @Nullable Snapshot analysis;

    Revision(int version, String text) {
        this.version = version;
        this.text = text;
        this.lines = new LineIndex(text);
    }

    /** The revision after these changes, each of which refers to the result of the one before. */
    Revision edited(int newVersion, List<TextDocumentContentChangeEvent> changes) {
        Revision result = changes.isEmpty() ? new Revision(newVersion, text) : this;
        for (TextDocumentContentChangeEvent change : changes) {
            Span replaced =
                    change.getRange() == null ? new Span(0, result.text.length()) : result.span(change.getRange());
            result = new Revision(newVersion, Edit.apply(result.text, List.of(new Edit(replaced, change.getText()))));
        }
        return result;
    }

    public int version() {
        return version;
    }

    public String text() {
        return text;
    }

    /** Parses and resolves names on first use, so the thread that reads messages must not call this. */
    synchronized Snapshot analysis() {
        if (analysis == null) {
            analysis = Snapshot.of(Parser.parse(text));
        }
        return analysis;
    }

    /** The syntax tree, made on first use. */
    public SourceFile file() {
        return analysis().file();
    }

    public int offset(Position position) {
        return lines.offset(Failures.required(position, "position").getLine(), position.getCharacter());
    }

    public Position position(int offset) {
        return new Position(lines.line(offset), lines.column(offset));
    }

    public Span span(Range range) {
        return Span.at(offset(Failures.required(range, "range").getStart())).to(Span.at(offset(range.getEnd())));
    }

    public Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    public List<TextEdit> textEdits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.text()))
                .toList();
    }
}
