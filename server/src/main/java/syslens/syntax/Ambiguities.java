package syslens.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Link;

/** Finds text that is valid by MATLAB's rules, but that its author may well have meant otherwise. */
final class Ambiguities {
    private static final Pattern WHOLE_PART = Pattern.compile("[^0-9.]?(?:[0-9]+|[0-9]{1,3}(?:\\.[0-9]{3})+)");
    private static final Pattern FRACTION_PART = Pattern.compile("[0-9]+(?:[eEdD].?[0-9]+)?[ij]?");
    private static final Pattern DIGIT_GROUP = Pattern.compile("[0-9]{3}(?:\\.[0-9]*)?");
    private static final Pattern DATA_AFTER_DOTS = Pattern.compile("(?:\\.\\.\\.|…)[.\\s,;]*+[-+]?[0-9\\])]");
    private static final Pattern PRINTED_REAL_PART = Pattern.compile("-?[0-9]+\\.[0-9]*");
    private static final Pattern PRINTED_IMAGINARY_PART = Pattern.compile("[-+][0-9]+\\.[0-9]*j");
    private static final Pattern LOWERED_POWER = Pattern.compile("10([-−–][0-9]{1,2}|[1-9][0-9]?)(?![0-9.^])");
    private static final String THIN_SPACES = "\u2009\u202F";

    private Ambiguities() {}

    /** Whether this is {@code 2(s + 1)} or {@code (s + 1)(s + 2)}, rather than an index such as {@code (A*x)(1)}. */
    static boolean isImplicitProduct(Expression.Application call) {
        if (call.target() instanceof Expression.NumberLiteral) {
            return true;
        }
        return call.target() instanceof Expression.Group
                && call.arguments().size() == 1
                && call.arguments().get(0).value() instanceof Expression.Chain chain
                && !(chain.first() instanceof Expression.End);
    }

    static Optional<Diagnostic> inChain(String source, Expression.Chain chain) {
        if (chain.links().size() < 2) {
            return Optional.empty();
        }
        Link second = chain.links().get(1);
        if (second.operatorSpan().of(source).equals("**")) {
            Span exponent = chain.links()
                    .get(0)
                    .operand()
                    .span()
                    .to(Span.at(chain.span().end()));
            return Optional.of(Diagnostic.warning(
                            "ambiguous-power",
                            "a**b**c is read as (a^b)^c, as in MATLAB. Python reads a^(b^c).",
                            second.operatorSpan())
                    .withFix(new Fix(
                            "Read it as Python does",
                            List.of(Edit.insert(exponent.start(), "("), Edit.insert(exponent.end(), ")")))));
        }
        return Optional.empty();
    }

    /** Finds {@code [1 2 ... 9]}, where the dots would silently hide the rest of the line. */
    static List<Diagnostic> inContinuations(String source, List<Token> tokens) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Token token : tokens) {
            if (token.is(TokenKind.CONTINUATION)
                    && DATA_AFTER_DOTS.matcher(token.text(source)).lookingAt()) {
                warnings.add(Diagnostic.warning(
                        "ignored-text",
                        "Three dots continue the statement on the next line; what follows them is ignored.",
                        token.span()));
            }
        }
        return warnings;
    }

    /** Finds decimal commas, raised decimal points and grouped digits in an item with explicit separators. */
    static List<Diagnostic> inNumbers(TokenRun item) {
        List<Diagnostic> warnings = new ArrayList<>();
        Deque<Commas> open = new ArrayDeque<>();
        for (int i = 0; i < item.size(); i++) {
            TokenKind kind = item.kind(i);
            if (kind.opens()) {
                open.push(new Commas(item, kind == TokenKind.OPEN_BRACKET));
            } else if (kind.closes()) {
                open.pop().warning().ifPresent(warnings::add);
            } else if (kind.isSeparator() && !open.isEmpty()) {
                open.element().visit(i);
                int separator = i;
                groupedDigits(item, separator)
                        .or(() -> paddedComplex(item, separator))
                        .ifPresent(warnings::add);
            } else if (kind == TokenKind.MULTIPLY && !item.text(i).equals("*")) {
                typesetProduct(item, i).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    /** Copying from a PDF file lowers the exponent of {@code 1.5×10⁻³}; and in {@code 1·5} the dot may be a decimal point. */
    private static Optional<Diagnostic> typesetProduct(TokenRun item, int index) {
        Matcher power = LOWERED_POWER
                .matcher(item.source())
                .region(item.get(index + 1).start(), item.source().length());
        if (isNumber(item, index - 1) && power.lookingAt()) {
            String mended = "10^" + power.group(1);
            return Optional.of(Diagnostic.warning(
                            "ambiguous-number",
                            power.group() + " is read as typed. If it was a power of ten, write " + mended + ".",
                            new Span(power.start(), power.end()))
                    .withFix(Fix.insert("Write " + mended, power.start(1), "^")));
        }
        if (item.text(index).equals("·") && joinsDigits(item, index) && item.kind(index + 2) != TokenKind.POWER) {
            return Optional.of(Diagnostic.warning(
                            "ambiguous-number", "This dot is read as a product, not a decimal point.", item.span(index))
                    .withFix(Fix.replace("Write a decimal point", item.span(index), ".")));
        }
        return Optional.empty();
    }

    /** Whether the token touches a whole number on its left and digits on its right, as a decimal mark would. */
    private static boolean joinsDigits(TokenRun item, int index) {
        return isNumber(item, index - 1)
                && isNumber(item, index + 1)
                && item.get(index - 1).end() == item.get(index).start()
                && item.get(index).end() == item.get(index + 1).start()
                && WHOLE_PART.matcher(item.text(index - 1)).matches()
                && FRACTION_PART.matcher(item.text(index + 1)).matches();
    }

    private static boolean isNumber(TokenRun item, int index) {
        return item.kind(index) == TokenKind.NUMBER || item.kind(index) == TokenKind.NUMBER_ENTRY;
    }

    private static Optional<Diagnostic> groupedDigits(TokenRun item, int separator) {
        Span gap =
                new Span(item.get(separator - 1).end(), item.get(separator + 1).start());
        if (gap.length() != 1 || item.span(separator).length() > 0 || !isNumber(item, separator - 1)) {
            return Optional.empty();
        }
        boolean suspect = THIN_SPACES.indexOf(item.source().charAt(gap.start())) >= 0
                || item.source().charAt(gap.end()) == '0';
        if (!suspect
                || !WHOLE_PART.matcher(item.text(separator - 1)).matches()
                || !DIGIT_GROUP.matcher(item.text(separator + 1)).matches()) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.warning(
                        "ambiguous-number",
                        "This space separates two entries. If it groups the digits of one number, remove it.",
                        item.span(separator - 1).to(item.span(separator + 1)))
                .withFix(Fix.replace("Join the digits", gap, "")));
    }

    /** NumPy pads the parts of the complex numbers that it prints, as in {@code [1. +2.j 3.5-4.j]}. */
    private static Optional<Diagnostic> paddedComplex(TokenRun item, int separator) {
        if (item.span(separator).length() > 0
                || item.source().charAt(item.get(separator + 1).end() - 1) != 'j'
                || !PRINTED_IMAGINARY_PART.matcher(item.text(separator + 1)).matches()
                || !PRINTED_REAL_PART.matcher(item.text(separator - 1)).matches()) {
            return Optional.empty();
        }
        Span gap =
                new Span(item.get(separator - 1).end(), item.get(separator + 1).start());
        return Optional.of(Diagnostic.warning(
                        "ambiguous-number",
                        "This space separates two entries. If they are the parts of one complex number, remove it.",
                        item.span(separator - 1).to(item.span(separator + 1)))
                .withFix(Fix.replace("Join the parts", gap, "")));
    }

    /** The commas of one bracket. Those between digits are suspect if entries are also separated in another way. */
    private static final class Commas {
        private final TokenRun item;
        private final boolean isMatrix;
        private final List<Integer> betweenDigits = new ArrayList<>();
        private boolean rowHasTightComma;
        private boolean rowHasSpace;
        private boolean suspect;

        Commas(TokenRun item, boolean isMatrix) {
            this.item = item;
            this.isMatrix = isMatrix;
        }

        void visit(int index) {
            if (item.kind(index) != TokenKind.COMMA) {
                rowHasTightComma = false;
                rowHasSpace = false;
            } else if (item.span(index).length() == 0) {
                rowHasSpace = true;
            } else if (isMatrix && joinsDigits(item, index)) {
                betweenDigits.add(index);
                rowHasTightComma = true;
                suspect |= item.text(index + 1).matches("0[0-9]+");
            }
            suspect |= rowHasTightComma && rowHasSpace;
        }

        Optional<Diagnostic> warning() {
            if (!suspect) {
                return Optional.empty();
            }
            int first = betweenDigits.get(0);
            Span span = item.span(first - 1).to(item.span(first + 1));
            String message = Wording.shorten(span.of(item.source()))
                    + " is read as two entries. If that is a decimal comma, write a point.";
            return Optional.of(Diagnostic.warning("decimal-comma", message, span)
                    .withFix(replaceAll("Write decimal points", "."))
                    .withFix(replaceAll("Separate the entries by spaces", " ")));
        }

        private Fix replaceAll(String title, String replacement) {
            return new Fix(
                    title,
                    betweenDigits.stream()
                            .map(comma -> new Edit(item.span(comma), replacement))
                            .toList());
        }
    }
}
