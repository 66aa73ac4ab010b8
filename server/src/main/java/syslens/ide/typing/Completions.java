package syslens.ide.typing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Methods;
import syslens.eval.functions.Library;
import syslens.eval.names.Definition;
import syslens.eval.names.Directives;
import syslens.eval.names.Resolution;
import syslens.ide.Outline;
import syslens.ide.analysis.Callee;
import syslens.ide.analysis.Calls;
import syslens.ide.analysis.Cursor;
import syslens.ide.analysis.Snapshot;
import syslens.ide.typing.Suggestion.Kind;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.TokenKind;
import syslens.syntax.tree.Statement;

/** Completion. It gives all that fits the place, the likeliest first; the editor filters by what has been typed. */
public final class Completions {
    private final Snapshot snapshot;
    private final SourceFile file;
    private final Cursor cursor;
    private final Span word;
    private final int before;

    private Completions(Snapshot snapshot, int offset) {
        this.snapshot = snapshot;
        this.file = snapshot.file();
        this.cursor = new Cursor(file, offset);
        this.word = cursor.word();
        this.before = cursor.tokenBeforeWord();
    }

    public static List<Suggestion> at(Snapshot snapshot, int offset) {
        return new Completions(snapshot, offset).suggest();
    }

    private List<Suggestion> suggest() {
        if (cursor.isInComment()
                || isTyping(TokenKind.NUMBER)
                || isTyping(TokenKind.NUMBER_WITH_NAME)
                || isAtNewName()) {
            return List.of();
        }
        if (isTyping(TokenKind.TEXT) || isTyping(TokenKind.UNCLOSED_TEXT)) {
            return choices();
        }
        if (word.of(file.text()).startsWith("@")) {
            return directives();
        }
        if (is(TokenKind.DOT)) {
            return FieldSuggestions.after(snapshot, before, word);
        }
        if (Callee.isMethodDirective(file, before)) {
            return methods();
        }
        List<Cursor.Bracket> open = cursor.openBrackets();
        boolean startsItem = before < 0 || file.tokens().get(before).kind().isSeparator() || is(TokenKind.OPEN_BRACE);
        if (startsItem && open.size() == 1 && file.isToken(cursor.itemStart(), TokenKind.SYSTEM)) {
            return missingFields(open.get(0).token());
        }
        List<Suggestion> all = new ArrayList<>();
        if (!open.isEmpty()) {
            all.addAll(options(open.get(open.size() - 1)));
        }
        List<Definition> visible = snapshot.bindings().visibleAt(word.start());
        for (int i = visible.size() - 1; i >= 0; i--) {
            all.add(defined(visible.get(i)));
        }
        if (startsItem && open.isEmpty()) {
            all.addAll(Snippets.replacing(word));
        }
        all.addAll(predefined(visible));
        return all;
    }

    private boolean is(TokenKind kind) {
        return file.isToken(before, kind);
    }

    /** Until a name follows them, {@code param} and {@code system} are not yet keywords, so they go by their text. */
    private boolean isAtNewName() {
        return before == cursor.itemStart()
                && file.tokens().get(before).text(file.text()).matches("param|system");
    }

    private boolean isTyping(TokenKind kind) {
        return file.isToken(cursor.typedToken(), kind);
    }

    /** What may stand between the quotes of an argument. */
    private List<Suggestion> choices() {
        Span text = file.tokens().get(cursor.typedToken()).span();
        Span inside = new Span(text.start() + 1, isTyping(TokenKind.TEXT) ? text.end() - 1 : cursor.offset());
        List<Cursor.Bracket> open = cursor.openBrackets();
        if (open.isEmpty() || cursor.offset() > inside.end()) {
            return List.of();
        }
        return Callee.opening(snapshot, open.get(open.size() - 1)).stream()
                .flatMap(callee -> callee.choices().stream())
                .map(choice -> Suggestion.of(choice, Kind.CONSTANT, "", inside))
                .toList();
    }

    private List<Suggestion> directives() {
        return Directives.ALL.stream()
                .map(kind -> Suggestion.of("@" + kind.name(), Kind.DIRECTIVE, kind.usage(), word)
                        .documented(kind.documentation())
                        .inserting("@" + kind.name() + " ", "@" + kind.name() + " "))
                .toList();
    }

    /** The methods that the governed statement knows come first. */
    private List<Suggestion> methods() {
        Set<String> known = file.statements().stream()
                .filter(statement -> statement.span().start() > word.end())
                .limit(1)
                .flatMap(statement -> statement.descendants().stream())
                .flatMap(expression -> Calls.builtin(snapshot, expression).stream())
                .flatMap(builtin -> builtin.methods().stream())
                .collect(Collectors.toSet());
        return Methods.all().stream()
                .sorted(Comparator.comparing(method -> !known.contains(method.name())))
                .map(method -> callable(
                        method.name(),
                        Kind.METHOD,
                        Callee.of(method),
                        !method.arguments().isEmpty()))
                .toList();
    }

    private List<Suggestion> missingFields(int brace) {
        Set<String> missing = new HashSet<>(Resolution.SYSTEM_FIELDS);
        int end = file.statementAt(file.tokens().get(brace).start())
                .map(Statement::span)
                .orElse(word)
                .end();
        for (int token = brace; token < file.tokenIndex(end); token++) {
            if (file.isToken(token + 1, TokenKind.ASSIGN)
                    && !file.tokens().get(token).span().equals(word)) {
                missing.remove(file.tokens().get(token).text(file.text()));
            }
        }
        return Resolution.SYSTEM_FIELDS.stream()
                .filter(missing::contains)
                .map(name -> withEqualsSign(FieldSuggestions.systemField(name, word)))
                .toList();
    }

    /** The names that the argument being begun may be given by. */
    private List<Suggestion> options(Cursor.Bracket bracket) {
        List<Integer> starts = bracket.argumentStarts();
        Optional<Callee> callee = Callee.opening(snapshot, bracket);
        if (callee.isEmpty() || starts.get(starts.size() - 1) != before + 1) {
            return List.of();
        }
        boolean isMethod = callee.get().builtin().isEmpty();
        boolean takesAny = callee.get()
                .builtin()
                .filter(builtin -> builtin.traits().contains(Builtin.Trait.ANY_NAMES))
                .isPresent();
        if (!isMethod && (takesAny || starts.size() == 1)) {
            return List.of();
        }
        Set<String> given = starts.stream()
                .filter(start -> start <= before && file.isToken(start + 1, TokenKind.ASSIGN))
                .map(start -> file.tokens().get(start).text(file.text()))
                .collect(Collectors.toSet());
        return callee.get().options().stream()
                .filter(name -> !given.contains(name))
                .map(name -> withEqualsSign(Suggestion.of(name, Kind.ARGUMENT, "named argument", word)))
                .toList();
    }

    private Suggestion withEqualsSign(Suggestion name) {
        return isFollowedBy(TokenKind.ASSIGN) ? name : name.inserting(name.label() + " = ", name.label() + " = ");
    }

    private boolean isFollowedBy(TokenKind kind) {
        return file.isToken(file.tokenIndex(word.end()), kind);
    }

    private Suggestion defined(Definition definition) {
        Statement statement = definition.statement();
        Kind kind = statement instanceof Statement.Parameter
                ? Kind.PARAMETER
                : statement instanceof Statement.SystemBlock ? Kind.SYSTEM : Kind.VARIABLE;
        return Suggestion.of(definition.name().text(), kind, Outline.describe(snapshot, definition), word);
    }

    private List<Suggestion> predefined(List<Definition> visible) {
        List<Suggestion> all = new ArrayList<>();
        Resolution.SYMBOLS.forEach(name -> all.add(Suggestion.of(name, Kind.CONSTANT, "symbol", word)));
        Library.all().stream()
                .sorted(Comparator.comparing(Builtin::name))
                .map(builtin -> callable(
                        builtin.name(),
                        builtin.isConstant() ? Kind.CONSTANT : Kind.FUNCTION,
                        Callee.of(builtin),
                        !builtin.isConstant()))
                .forEach(all::add);
        Set<String> hidden =
                visible.stream().map(definition -> definition.name().text()).collect(Collectors.toSet());
        all.removeIf(suggestion -> hidden.contains(suggestion.label()));
        return all;
    }

    private Suggestion callable(String name, Kind kind, Callee callee, boolean takesArguments) {
        Suggestion suggestion = Suggestion.of(
                        name, kind, callee.signatures().get(0).text(), word)
                .documented(callee.documentation());
        return takesArguments && !isFollowedBy(TokenKind.OPEN_PAREN)
                ? suggestion.inserting(name, name + "($0)")
                : suggestion;
    }
}
