package syslens.syntax;

import java.util.Optional;

/** Explains, in the user's words, why the grammar stopped at a token. */
final class SyntaxErrors {
    static final String CODE = "syntax-error";

    private final TokenRun item;
    private final int index;
    private final TokenKind found;
    private final TokenKind before;

    /** The innermost bracket that is open at the token, or -1. */
    private final int opener;

    private SyntaxErrors(TokenRun item, int index) {
        this.item = item;
        this.index = index;
        this.found = item.kind(index);
        this.before = item.kind(index - 1);
        this.opener = innermostOpener(item, index);
    }

    /** The error at {@code index}, which is the item's size if the item ended too soon. */
    static Diagnostic explain(TokenRun item, int index) {
        SyntaxErrors errors = new SyntaxErrors(item, index);
        return TokenErrors.explain(item, index)
                .or(errors::heading)
                .or(errors::habit)
                .or(errors::missingValue)
                .or(errors::bracket)
                .or(errors::assignment)
                .orElseGet(errors::unexpected);
    }

    static Diagnostic misplacedEnd(Span span) {
        return Diagnostic.error(CODE, "'end' stands for the last index, as in A(end, 1), and has no other use.", span);
    }

    static Diagnostic missingOperator(TokenRun item, int index) {
        Span gap = new Span(item.get(index - 1).end(), item.get(index).start());
        String message = "An operator is missing between " + Wording.quote(item.text(index - 1)) + " and "
                + Wording.quote(item.text(index)) + ". A product needs a *.";
        return Diagnostic.error("missing-operator", message, item.span(index))
                .withFix(Fix.insert("Insert *", gap.start(), gap.length() == 0 ? "*" : " *"));
    }

    private static int innermostOpener(TokenRun item, int index) {
        int depth = 0;
        for (int i = index - 1; i >= 0; i--) {
            depth += item.kind(i).closes() ? 1 : item.kind(i).opens() ? -1 : 0;
            if (depth < 0) {
                return i;
            }
        }
        return -1;
    }

    /** Mistakes in the fixed parts of {@code param}, {@code system}, {@code assert} and directives. */
    private Optional<Diagnostic> heading() {
        TokenKind first = item.kind(0);
        if (first == TokenKind.PARAM && index == 2) {
            return error("A parameter needs a nominal value, as in param " + Wording.shorten(item.text(1)) + " = 1.");
        }
        if (first == TokenKind.PARAM && opener < 0 && found == TokenKind.COMMA && !isDecimalComma()) {
            return error("Each parameter needs a param statement of its own.");
        }
        if (before == TokenKind.IN) {
            return error("A range in square brackets follows 'in', as in [0, 3].");
        }
        if (first == TokenKind.SYSTEM && index <= 2) {
            return error("A system is written as system NAME { A = ...; B = ... }.");
        }
        if (first == TokenKind.SYSTEM && opener == 2 && isAtFieldStart() && index < item.size()) {
            return error("A system block holds only its fields, each written as NAME = value.");
        }
        if (first == TokenKind.ASSERT && index == 1 && item.size() == 1) {
            return error("A condition follows assert, as in assert x < 1.");
        }
        if (first == TokenKind.ASSERT && opener <= 1 && item.matches(index, TokenKind.COMMA, TokenKind.TEXT)) {
            return error("assert takes a condition and no message. Put the message in a comment.");
        }
        if (first == TokenKind.DIRECTIVE && opener < 0 && found == TokenKind.ASSIGN) {
            return error("A directive takes its value without '=', as in @digits 30.");
        }
        if (found == TokenKind.DIRECTIVE
                ? !before.endsOperand() && before != TokenKind.ASSIGN
                : first == TokenKind.DIRECTIVE && opener < 0 && found == TokenKind.NAME) {
            return error("A directive stands on a line of its own, before the statement that it governs.");
        }
        return Optional.empty();
    }

    private boolean isAtFieldStart() {
        int start = before == TokenKind.NAME ? index - 1 : index;
        return start == opener + 1 || item.kind(start - 1).isSeparator();
    }

    /** Habits from other languages and locales. */
    private Optional<Diagnostic> habit() {
        Span span = item.span(index);
        if (isDecimalComma()) {
            return Optional.of(Diagnostic.error("decimal-comma", "Write decimals with a point, not a comma.", span)
                    .withFix(Fix.replace("Write a decimal point", span, ".")));
        }
        if (found == TokenKind.COMMA && before.endsOperand() && item.kind(0) != TokenKind.ASSERT) {
            return error("A list of values needs square brackets, as in [1, 2, 3].");
        }
        int slash = before == TokenKind.DIVIDE ? index - 1 : index;
        if (found == TokenKind.DIVIDE
                && item.source().startsWith("//", item.get(slash).start())) {
            Span slashes = item.span(slash).to(item.span(slash + 1));
            return Optional.of(Diagnostic.error(CODE, "A comment starts with # or %.", slashes)
                    .withFix(Fix.replace("Write #", slashes, "#")));
        }
        if (found == TokenKind.GREATER && index == 0) {
            int code = 1;
            while (item.kind(code) == TokenKind.GREATER) {
                code++;
            }
            Span prompt = new Span(span.start(), item.get(code).start());
            return Optional.of(
                    Diagnostic.error(CODE, "This is a console's prompt, and no part of the statement.", prompt)
                            .withFix(Fix.replace("Remove the prompt", prompt, "")));
        }
        if (found == TokenKind.LEFT_DIVIDE && before == TokenKind.LEFT_DIVIDE) {
            return error("This looks like LaTeX. Separate entries by spaces and rows by semicolons, as in [1 2; 3 4].");
        }
        if (found == TokenKind.END || (before == TokenKind.END && found == TokenKind.ASSIGN)) {
            return Optional.of(misplacedEnd(item.span(found == TokenKind.END ? index : index - 1)));
        }
        if (found == TokenKind.NAME && before.endsOperand() && item.text(index).matches("and|or")) {
            String operator = item.text(index).equals("and") ? "&&" : "||";
            return Optional.of(Diagnostic.error(CODE, "Write " + operator + " for '" + item.text(index) + "'.", span)
                    .withFix(Fix.replace("Write " + operator, span, operator)));
        }
        if (found.opens() && before == TokenKind.NAME && !item.get(index).spaced()) {
            return error(
                    found == TokenKind.OPEN_BRACE
                            ? "An item of a list is names(2). What tfdata gives for one channel is a row already, so leave out {1}."
                            : "Indices go in parentheses and count from 1, as in A(1, 2).");
        }
        if (found == TokenKind.NUMBER && before == TokenKind.NUMBER) {
            return error(
                    item.get(index).spaced()
                            ? "Two numbers stand side by side. A matrix needs square brackets, as in [1 2; 3 4]."
                            : "This number runs into the one before it. A range is written 0:5, or 0:0.1:5 with a step.");
        }
        if (found == TokenKind.COLON && before.endsOperand()) {
            return error("A range has at most three parts: from:step:to.");
        }
        return Optional.empty();
    }

    private boolean isDecimalComma() {
        return found == TokenKind.COMMA
                && before == TokenKind.NUMBER
                && item.kind(index + 1) == TokenKind.NUMBER
                && !item.get(index + 1).spaced();
    }

    private Optional<Diagnostic> missingValue() {
        if (before == TokenKind.DOT) {
            return Optional.of(
                    Diagnostic.error(CODE, "The name of a field is missing after the dot.", item.span(index - 1)));
        }
        boolean needsValue = before.isBinaryOperator()
                || before == TokenKind.ASSIGN
                || before == TokenKind.NOT
                || (before == TokenKind.COLON && item.kind(index - 2).endsOperand());
        if (!needsValue) {
            return Optional.empty();
        }
        boolean atLineEnd = index == item.size() || item.text(index).isBlank();
        String message = "A value is missing after " + Wording.quote(item.text(index - 1)) + "."
                + (atLineEnd && before != TokenKind.ASSIGN
                        ? " To continue on the next line, end this one with ..."
                        : "");
        return Optional.of(Diagnostic.error(CODE, message, item.span(index - 1)));
    }

    private Optional<Diagnostic> bracket() {
        if (opener < 0) {
            return found.closes() ? error("This " + item.text(index) + " has no opening bracket.") : Optional.empty();
        }
        String open = item.text(opener);
        String close = open.equals("(") ? ")" : open.equals("[") ? "]" : "}";
        boolean inBlock = item.kind(0) == TokenKind.SYSTEM && opener != 2;
        boolean atNextField = inBlock && (found == TokenKind.ASSIGN || item.isDefinition(index));
        if (index == item.size() || atNextField || (found.closes() && !found.closes(item.kind(opener)))) {
            Diagnostic unclosed = Diagnostic.error(
                    "unclosed-bracket", "This " + open + " has no matching " + close + ".", item.span(opener));
            if (index == item.size()) {
                return Optional.of(unclosed.withFix(
                        Fix.insert("Insert " + close, item.span().end(), close)));
            }
            return Optional.of(
                    found.closes()
                            ? unclosed.withRelated(item.span(index), "A different bracket comes first.")
                            : unclosed);
        }
        return Optional.empty();
    }

    private Optional<Diagnostic> assignment() {
        if (found != TokenKind.ASSIGN) {
            return Optional.empty();
        }
        if (index == 0) {
            return error("A name is missing before '='.");
        }
        Span span = item.span(index);
        if (item.kind(0) == TokenKind.ASSERT) {
            return Optional.of(Diagnostic.error(CODE, "Compare with ==; a single = defines a name.", span)
                    .withFix(Fix.replace("Write ==", span, "==")));
        }
        return error("'=' defines one name, which starts the statement. To compare two values, write ==.");
    }

    private Diagnostic unexpected() {
        if (index == item.size()) {
            return Diagnostic.error(CODE, "This statement is not finished.", item.span(index - 1));
        }
        if (before.endsOperand() && Brackets.beginsStatement(item, index) && opener < 0) {
            return Diagnostic.error(CODE, "Start a new line, or put a ; before this statement.", item.span(index));
        }
        if (before.endsOperand() && found.startsOperand()) {
            return missingOperator(item, index);
        }
        String what = Wording.quote(item.text(index));
        boolean valueExpected = index == 0 || before.opens() || before.isSeparator();
        String message = valueExpected ? "A value is missing before " + what + "." : what + " is not expected here.";
        return Diagnostic.error(CODE, message, item.span(index));
    }

    private Optional<Diagnostic> error(String message) {
        return Optional.of(Diagnostic.error(CODE, message, item.span(Math.min(index, item.size() - 1))));
    }
}
