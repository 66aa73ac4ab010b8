package syslens.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import syslens.syntax.tree.Directive;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;

/** Parses {@code .sys} text, in time linear in its length. It accepts any text: a mistake costs one statement. */
public final class Parser {
    private final List<Statement> statements = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Directive> pendingDirectives = new ArrayList<>();

    /** A broken directive fails its statement, which would otherwise be computed in a way that nobody asked for. */
    private boolean hasBrokenDirective;

    private Parser() {}

    public static SourceFile parse(String text) {
        if (SourceDecoder.isBinary(text)) {
            return refused(
                    text,
                    Diagnostic.error(
                            "binary-file",
                            "This is a binary file, not a Syslens model. Windows drivers also have names that end in .sys.",
                            Span.at(0)));
        }
        if (text.length() > SyntaxLimits.FILE_LENGTH) {
            return tooLarge(text, "characters", SyntaxLimits.FILE_LENGTH);
        }
        return new Parser().file(text);
    }

    private static SourceFile tooLarge(String text, String unit, int limit) {
        String message = "This file has more than {} " + unit + ". Keep large matrices in data files and load them.";
        return refused(text, SyntaxLimits.exceeded(message, limit, Span.at(0)));
    }

    private static SourceFile refused(String text, Diagnostic reason) {
        return new SourceFile(text, new LineIndex(text), List.of(), List.of(), List.of(reason));
    }

    private SourceFile file(String text) {
        List<Token> tokens = Tokenizer.tokenize(text, diagnostics);
        if (tokens.size() > SyntaxLimits.FILE_TOKENS) {
            return tooLarge(text, "names, numbers and operators", SyntaxLimits.FILE_TOKENS);
        }
        diagnostics.addAll(Ambiguities.inContinuations(text, tokens));
        LineIndex lines = new LineIndex(text);
        for (TokenRun item : Splitter.split(text, lines, tokens)) {
            ForeignSyntax.needlessCommand(item).ifPresentOrElse(diagnostics::add, () -> add(item));
        }
        reportDanglingDirectives();
        diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        return new SourceFile(text, lines, tokens, statements, diagnostics);
    }

    private void add(TokenRun item) {
        boolean isDirective = item.kind(0) == TokenKind.DIRECTIVE;
        try {
            ForeignSyntax.reject(item);
            List<Diagnostic> warnings = new ArrayList<>();
            StatementBuilder builder = new StatementBuilder(item, warnings);
            if (isDirective) {
                pendingDirectives.add(builder.directive());
            } else {
                addStatement(builder.statement(List.copyOf(pendingDirectives)));
            }
            diagnostics.addAll(warnings);
        } catch (SyntaxException mistake) {
            diagnostics.add(mistake.diagnostic());
            if (isDirective) {
                hasBrokenDirective = true;
            } else {
                addStatement(new Statement.Invalid(item.span(), List.copyOf(pendingDirectives), definedNames(item)));
            }
        }
    }

    private void addStatement(Statement statement) {
        statements.add(
                hasBrokenDirective
                        ? new Statement.Invalid(statement.span(), statement.directives(), statement.names())
                        : statement);
        pendingDirectives.clear();
        hasBrokenDirective = false;
    }

    private void reportDanglingDirectives() {
        for (Directive directive : pendingDirectives) {
            diagnostics.add(Diagnostic.error(
                    "dangling-directive",
                    "A directive governs the next statement, and none follows this one.",
                    directive.span()));
        }
    }

    /** The names that a broken item seems meant to define. */
    private static List<Name> definedNames(TokenRun item) {
        if (item.kind(0) == TokenKind.PARAM || item.kind(0) == TokenKind.SYSTEM) {
            return item.kind(1) == TokenKind.NAME ? List.of(Literals.name(item, 1)) : List.of();
        }
        if (item.matches(0, TokenKind.NAME, TokenKind.NAME, TokenKind.OPEN_BRACE)) {
            return List.of(Literals.name(item, 1));
        }
        if (ForeignSyntax.declaresSymbols(item)) {
            return namesBetween(item, 1, item.size());
        }
        List<Name> names = new ArrayList<>();
        int depth = 0;
        int clause = 0;
        for (int i = 0; i < item.size(); i++) {
            depth += item.kind(i).opens() ? 1 : item.kind(i).closes() ? -1 : 0;
            if (depth == 0 && (item.kind(i).isSeparator() || ForeignSyntax.isControlFlow(item, i))) {
                clause = i + 1;
            } else if (depth == 0 && item.kind(i) == TokenKind.ASSIGN) {
                boolean several = item.kind(clause) == TokenKind.OPEN_BRACKET;
                names.addAll(namesBetween(item, clause, several ? i : clause + 1));
                if (i > clause + 1 && item.isDefinition(i - 1) && item.kind(i - 2) != TokenKind.DOT) {
                    names.add(Literals.name(item, i - 1));
                }
                clause = i;
            }
        }
        return List.copyOf(names);
    }

    private static List<Name> namesBetween(TokenRun item, int from, int to) {
        return IntStream.range(from, to)
                .filter(index -> item.kind(index) == TokenKind.NAME)
                .mapToObj(index -> Literals.name(item, index))
                .toList();
    }
}
