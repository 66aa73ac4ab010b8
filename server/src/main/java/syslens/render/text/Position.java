package syslens.render.text;

import syslens.syntax.SourceFile;

/** A place in a file as people count it: from 1, and in characters. */
public record Position(int line, int column) {
    public static Position of(SourceFile source, int offset) {
        int line = source.lines().line(offset);
        return new Position(
                line + 1,
                source.text().codePointCount(source.lines().lineSpan(line).start(), offset) + 1);
    }
}
