package syslens.syntax;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Recognises statements of MATLAB and Python that this language lacks, and says what to write instead. */
final class ForeignSyntax {
    static final String CODE = "unsupported-syntax";

    private static final String NO_LOOPS = "There are no loops. Pass a vector, as in step(plant, 0:0.1:5),"
            + " or declare a param and substitute values with subs.";
    private static final String NO_BRANCHES =
            "There are no branches. Check a condition with assert, or find where it holds with feasible.";
    private static final String NO_FUNCTIONS = "Functions cannot be defined."
            + " Write a formula in s, t or a param, and evaluate it with subs, as in subs(f, t = 2).";
    private static final String NO_TRY = "There is no try: a failed statement does not stop the others.";

    private static final Map<String, String> CONTROL_FLOW = Map.of(
            "for",
            NO_LOOPS,
            "parfor",
            NO_LOOPS,
            "while",
            NO_LOOPS,
            "if",
            NO_BRANCHES,
            "elif",
            NO_BRANCHES,
            "else",
            NO_BRANCHES,
            "switch",
            NO_BRANCHES,
            "function",
            NO_FUNCTIONS,
            "def",
            NO_FUNCTIONS,
            "try",
            NO_TRY);

    /** Commands that change no result. Those that are plausible names count only when a word follows. */
    private static final Set<String> NEEDLESS_ALONE = Set.of("clc", "clear", "clearvars", "clf", "figure");

    private static final Set<String> NEEDLESS_BEFORE_WORD =
            Set.of("clear", "close", "format", "hold", "grid", "pkg", "warning", "import", "from");

    private ForeignSyntax() {}

    static boolean isControlFlow(TokenRun run, int index) {
        return run.kind(index) == TokenKind.NAME
                && !run.isDefinition(index)
                && CONTROL_FLOW.containsKey(run.text(index));
    }

    static boolean declaresSymbols(TokenRun item) {
        return item.matches(0, TokenKind.NAME, TokenKind.NAME) && item.text(0).equals("syms");
    }

    /** The index of the first {@code =} outside all brackets, or -1. */
    private static int assignmentSign(TokenRun item) {
        int depth = 0;
        for (int i = 0; i < item.size(); i++) {
            depth += item.kind(i).opens() ? 1 : item.kind(i).closes() ? -1 : 0;
            if (depth == 0 && item.kind(i) == TokenKind.ASSIGN) {
                return i;
            }
        }
        return -1;
    }

    /** A warning if the item is a command such as {@code clear all}, which is then skipped. */
    static Optional<Diagnostic> needlessCommand(TokenRun item) {
        if (item.kind(0) != TokenKind.NAME) {
            return Optional.empty();
        }
        String word = item.text(0);
        boolean needless = item.size() == 1
                ? NEEDLESS_ALONE.contains(word)
                : item.kind(1) == TokenKind.NAME && NEEDLESS_BEFORE_WORD.contains(word) && assignmentSign(item) < 0;
        if (!needless) {
            return Optional.empty();
        }
        return Optional.of(
                Diagnostic.warning("ignored-command", "'" + word + "' is not needed here, and is ignored.", item.span())
                        .withFix(Fix.replace("Remove it", item.span(), "")));
    }

    /** Throws a {@link SyntaxException} if the item is a foreign statement. */
    static void reject(TokenRun item) {
        if (item.kind(0) != TokenKind.NAME || item.isDefinition(0)) {
            return;
        }
        String advice = CONTROL_FLOW.get(item.text(0));
        Optional<Diagnostic> found = advice != null
                ? Optional.of(Diagnostic.error(CODE, advice, item.span(0)))
                : command(item).or(() -> change(item));
        if (found.isPresent()) {
            throw new SyntaxException(found.get());
        }
    }

    static Diagnostic anonymousFunction(Span span) {
        return Diagnostic.error(CODE, NO_FUNCTIONS, span);
    }

    private static Optional<Diagnostic> command(TokenRun item) {
        if (declaresSymbols(item)) {
            return error(
                    "There is no syms. s, z and t are symbols already; declare another with its nominal value,"
                            + " as in param k = 1.",
                    item.span());
        }
        if (item.kind(1) != TokenKind.NAME && item.kind(1) != TokenKind.TEXT) {
            return Optional.empty();
        }
        if (item.text(0).equals("load")) {
            return error("Name what is loaded, as in m = load(\"model.mat\"), then use m.A.", item.span());
        }
        if (item.kind(1) == TokenKind.NAME && item.kind(2) == TokenKind.OPEN_BRACE) {
            return Optional.of(Diagnostic.error(SyntaxErrors.CODE, "A block starts with 'system'.", item.span(0))
                    .withFix(Fix.replace("Write system", item.span(0), "system")));
        }
        return Optional.empty();
    }

    /** {@code x += 1}, {@code A(1, 2) = 3} and {@code plant.A = 1}. */
    private static Optional<Diagnostic> change(TokenRun item) {
        int sign = assignmentSign(item);
        if (sign < 0) {
            return Optional.empty();
        }
        String name = Wording.shorten(item.text(0));
        Span target = item.span(0).to(item.span(sign));
        if (sign == 2 && item.kind(1).isBinaryOperator()) {
            return error(
                    "A name is defined once and cannot be changed. Define a new one, as in " + name + "2 = " + name
                            + " " + item.text(1) + " 1.",
                    target);
        }
        if (item.kind(1).opens() && item.kind(sign - 1).closes()) {
            return error(
                    "Part of a matrix cannot be assigned: a name is defined once. Write the whole of " + name
                            + " in one statement, from blocks if that helps, as in [A11 A12; A21 A22].",
                    target);
        }
        if (item.kind(1) == TokenKind.DOT && sign == 3) {
            return error(
                    "A field cannot be assigned: a name is defined once. Give the value a name of its own, or write "
                            + "the fields of a system together, as in system " + name + " { A = -1; B = 1 }.",
                    target);
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> error(String message, Span span) {
        return Optional.of(Diagnostic.error(CODE, message, span));
    }
}
