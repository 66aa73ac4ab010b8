package syslens.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.eval.builtin.Builtin;
import syslens.eval.names.Definition;
import syslens.eval.names.Resolution;
import syslens.ide.analysis.Callee;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.LineIndex;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.TokenKind;
import syslens.syntax.tree.Statement;

/** Semantic tokens. They cover literals and comments too, for editors that have no grammar, and need no evaluation. */
public final class Coloring {
    /** A stretch within one line. */
    public record Colored(Span span, Kind kind, boolean isDefinition) {}

    /** What a stretch of text is. */
    public enum Kind {
        VARIABLE("variable"),
        PARAMETER("typeParameter"),
        SYSTEM("class"),
        FIELD("property"),
        ARGUMENT("parameter"),
        FUNCTION("function"),
        CONSTANT("enumMember"),
        METHOD("method"),
        DIRECTIVE("decorator"),
        KEYWORD("keyword"),
        NUMBER("number"),
        TEXT("string"),
        COMMENT("comment");

        private final String tokenType;

        Kind(String tokenType) {
            this.tokenType = tokenType;
        }

        /** The standard token type that themes colour most suitably. No two kinds share one. */
        public String tokenType() {
            return tokenType;
        }
    }

    private Coloring() {}

    /** In the order of the text. */
    public static List<Colored> of(Snapshot snapshot) {
        SourceFile file = snapshot.file();
        List<Colored> all = new ArrayList<>();
        for (int token = 0; token < file.tokens().size(); token++) {
            Span span = file.tokens().get(token).span();
            Optional<Definition> definition = snapshot.bindings().definitionOf(token);
            if (definition.isPresent()) {
                all.add(new Colored(
                        span,
                        kindOf(definition.get()),
                        span.equals(definition.get().name().span())));
            } else {
                kindOf(snapshot, token).ifPresent(kind -> addEachLine(span, kind, file.lines(), all));
            }
        }
        return all;
    }

    private static void addEachLine(Span span, Kind kind, LineIndex lines, List<Colored> all) {
        for (int line = lines.line(span.start()); line <= lines.line(span.end()); line++) {
            Span whole = lines.lineSpan(line);
            Span part = new Span(Math.max(whole.start(), span.start()), Math.min(whole.end(), span.end()));
            if (part.length() > 0) {
                all.add(new Colored(part, kind, false));
            }
        }
    }

    private static Kind kindOf(Definition definition) {
        if (definition.field() != null) {
            return Kind.FIELD;
        }
        if (definition.statement() instanceof Statement.Parameter) {
            return Kind.PARAMETER;
        }
        return definition.statement() instanceof Statement.SystemBlock ? Kind.SYSTEM : Kind.VARIABLE;
    }

    private static Optional<Kind> kindOf(Snapshot snapshot, int token) {
        return switch (snapshot.file().tokens().get(token).kind()) {
            case COMMENT, CONTINUATION -> Optional.of(Kind.COMMENT);
            case PARAM, SYSTEM, ASSERT, IN, END -> Optional.of(Kind.KEYWORD);
            case DIRECTIVE -> Optional.of(Kind.DIRECTIVE);
            case NUMBER -> Optional.of(Kind.NUMBER);
            case TEXT, UNCLOSED_TEXT -> Optional.of(Kind.TEXT);
            case NAME -> kindOfUndefined(snapshot, token);
            default -> Optional.empty();
        };
    }

    private static Optional<Kind> kindOfUndefined(Snapshot snapshot, int token) {
        if (snapshot.file().isToken(token - 1, TokenKind.DOT)) {
            return Optional.of(Kind.FIELD);
        }
        if (Resolution.SYMBOLS.contains(snapshot.bindings().name(token).text())) {
            return Optional.of(Kind.PARAMETER);
        }
        if (snapshot.file().isToken(token + 1, TokenKind.ASSIGN)) {
            return Optional.of(Kind.ARGUMENT);
        }
        return Callee.named(snapshot, token)
                .map(callee -> callee.builtin().map(Coloring::kindOf).orElse(Kind.METHOD));
    }

    private static Kind kindOf(Builtin builtin) {
        return builtin.isConstant() ? Kind.CONSTANT : Kind.FUNCTION;
    }
}
