package syslens.ide.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.eval.names.Definition;
import syslens.eval.names.Resolution;
import syslens.syntax.Literals;
import syslens.syntax.SourceFile;
import syslens.syntax.Token;
import syslens.syntax.TokenKind;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;

/** The definition behind each name token. Beyond the resolver's links, it knows {@code plant.A} and half-typed text. */
public final class Bindings {
    private final SourceFile file;
    private final Resolution names;
    private final Map<String, Definition> fileLevel = new LinkedHashMap<>();

    Bindings(SourceFile file, Resolution names) {
        this.file = file;
        this.names = names;
        for (Definition definition : names.definitions()) {
            if (definition.field() == null) {
                fileLevel.putIfAbsent(definition.name().text(), definition);
            }
        }
    }

    public Name name(int token) {
        Token typed = file.tokens().get(token);
        return new Name(typed.span(), Literals.normalName(typed.text(file.text())));
    }

    /** The names that statements before this offset define. */
    public List<Definition> visibleAt(int offset) {
        return fileLevel.values().stream()
                .filter(definition -> isVisible(definition, offset))
                .toList();
    }

    public Optional<Definition> definitionOf(int token) {
        if (!file.isToken(token, TokenKind.NAME)) {
            return Optional.empty();
        }
        Name name = name(token);
        if (file.isToken(token - 1, TokenKind.DOT)) {
            return file.isToken(token - 3, TokenKind.DOT) ? Optional.empty() : field(token - 2, name);
        }
        return names.definitionOf(name).or(() -> inBrokenText(token, name));
    }

    private Optional<Definition> field(int owner, Name name) {
        return definitionOf(owner)
                .flatMap(definition -> names.systemBlock(definition.name()))
                .flatMap(block -> block.fields().stream()
                        .filter(field -> field.name().text().equals(name.text()))
                        .findFirst())
                .flatMap(field -> names.definitionOf(field.name()));
    }

    private Optional<Definition> inBrokenText(int token, Name name) {
        int offset = name.span().start();
        boolean isParsed = file.statementAt(offset)
                .filter(statement -> !(statement instanceof Statement.Invalid))
                .isPresent();
        if (isParsed || file.isToken(token + 1, TokenKind.ASSIGN) || file.isToken(token - 1, TokenKind.DIRECTIVE)) {
            return Optional.empty();
        }
        return Optional.ofNullable(fileLevel.get(name.text())).filter(definition -> isVisible(definition, offset));
    }

    private boolean isVisible(Definition definition, int offset) {
        int end = definition.statement().span().end();
        boolean isFinished =
                file.lines().line(end) < file.lines().line(offset) || file.tokenIndex(end) < file.tokenIndex(offset);
        return end < offset && isFinished;
    }
}
