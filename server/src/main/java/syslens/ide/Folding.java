package syslens.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.LineIndex;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.Token;
import syslens.syntax.TokenKind;
import syslens.syntax.tree.Statement;

/** What can be folded: statements and fields of several lines, runs of comments, and sections that start with {@code %%}. */
public final class Folding {
    /** Lines count from 0. The first stays visible, and the last is the last one hidden. */
    public record Fold(int firstLine, int lastLine, Kind kind) {}

    /** What a fold holds. */
    public enum Kind {
        CODE,
        COMMENT,
        SECTION
    }

    private final SourceFile file;
    private final LineIndex lines;

    /** Editors show one fold for a line, so the first that is found there is kept. */
    private final Map<Integer, Fold> folds = new TreeMap<>();

    private Folding(SourceFile file) {
        this.file = file;
        this.lines = file.lines();
    }

    public static List<Fold> of(Snapshot snapshot) {
        Folding folding = new Folding(snapshot.file());
        List<Token> comments = folding.wholeLineComments();
        folding.addSections(comments.stream().filter(folding::startsSection).toList());
        folding.addComments(comments.stream()
                .filter(comment -> !folding.startsSection(comment))
                .toList());
        for (Statement statement : snapshot.file().statements()) {
            folding.addCode(statement.span());
            if (statement instanceof Statement.SystemBlock block) {
                block.fields().forEach(field -> folding.addCode(field.span()));
            }
        }
        return List.copyOf(folding.folds.values());
    }

    private List<Token> wholeLineComments() {
        List<Token> comments = new ArrayList<>();
        for (int i = 0; i < file.tokens().size(); i++) {
            if (file.isToken(i, TokenKind.COMMENT) && (i == 0 || file.isToken(i - 1, TokenKind.NEWLINE))) {
                comments.add(file.tokens().get(i));
            }
        }
        return comments;
    }

    private boolean startsSection(Token comment) {
        return comment.text(file.text()).matches("(%%|##)( .*)?")
                && file.statementAt(comment.start()).isEmpty();
    }

    private void addSections(List<Token> headings) {
        for (int i = 0; i < headings.size(); i++) {
            int end = i + 1 < headings.size()
                    ? headings.get(i + 1).start()
                    : file.text().length();
            while (Character.isWhitespace(file.text().charAt(end - 1))) {
                end--;
            }
            add(lines.line(headings.get(i).start()), lines.line(end), Kind.SECTION);
        }
    }

    private void addComments(List<Token> comments) {
        int first = 0;
        for (int i = 0; i < comments.size(); i++) {
            int lastLine = lines.line(comments.get(i).end());
            if (i + 1 == comments.size() || lines.line(comments.get(i + 1).start()) > lastLine + 1) {
                add(lines.line(comments.get(first).start()), lastLine, Kind.COMMENT);
                first = i + 1;
            }
        }
    }

    /** A closing bracket on a line of its own stays visible. */
    private void addCode(Span span) {
        int last = file.tokenIndex(span.end() - 1);
        boolean endsAlone = file.tokens().get(last).kind().closes() && file.isToken(last - 1, TokenKind.NEWLINE);
        add(lines.line(span.start()), lines.line(span.end()) - (endsAlone ? 1 : 0), Kind.CODE);
    }

    private void add(int firstLine, int lastLine, Kind kind) {
        if (lastLine > firstLine) {
            folds.putIfAbsent(firstLine, new Fold(firstLine, lastLine, kind));
        }
    }
}
