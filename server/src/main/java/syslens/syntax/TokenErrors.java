package syslens.syntax;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Explains tokens that are wrong wherever they stand: {@code 2s}, text without its closing quote, stray characters. */
final class TokenErrors {
    private static final String UNEXPECTED = "unexpected-character";
    private static final Pattern NUMBER = Pattern.compile("[0-9.]++(?:[eEdD][^\\p{L}0-9_]?[0-9]++)?");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+");
    private static final Map<String, Integer> METRIC_PREFIXES =
            Map.of("p", -12, "n", -9, "u", -6, "μ", -6, "m", -3, "k", 3, "K", 3, "M", 6, "G", 9);
    private static final Map<String, String> SPELLINGS = Map.of("∞", "inf", "ᵀ", ".'", "°", "*pi/180");

    private TokenErrors() {}

    static Optional<Diagnostic> explain(TokenRun item, int index) {
        Span span = item.span(index);
        boolean afterOperand = item.kind(index - 1).endsOperand();
        return switch (item.kind(index)) {
            case NUMBER_WITH_NAME -> Optional.of(numberWithName(item.text(index), span));
            case UNCLOSED_TEXT -> Optional.of(unclosedText(item.text(index), span, afterOperand));
            case UNKNOWN -> Optional.of(character(item, index));
            case DIRECTIVE ->
                afterOperand && item.kind(0) != TokenKind.DIRECTIVE
                        ? Optional.of(matrixProduct(new Span(span.start(), span.start() + 1)))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Diagnostic numberWithName(String typed, Span span) {
        Matcher matcher = NUMBER.matcher(typed);
        int split = matcher.lookingAt() ? matcher.end() : 0;
        String number = typed.substring(0, split);
        String name = typed.substring(split);
        if (name.matches("(_[0-9]+)+")) {
            return Diagnostic.error(SyntaxErrors.CODE, "Write a number without underscores.", span)
                    .withFix(Fix.replace("Remove the underscores", span, typed.replace("_", "")));
        }
        String product = Wording.shorten(number + "*" + name);
        Fix multiply = Fix.insert("Write " + product, span.start() + split, "*");
        Integer exponent = number.matches("[0-9.]+") ? METRIC_PREFIXES.get(Literals.normalName(name)) : null;
        if (exponent == null) {
            return Diagnostic.error("missing-operator", "A product needs a *: write " + product + ".", span)
                    .withFix(multiply);
        }
        String scaled = number + "e" + exponent;
        String message = "Write " + product + " for a product, or " + Wording.shorten(scaled) + " for the unit prefix.";
        return Diagnostic.error("missing-operator", message, span)
                .withFix(multiply)
                .withFix(Fix.replace("Write " + Wording.shorten(scaled), span, scaled));
    }

    private static Diagnostic unclosedText(String typed, Span span, boolean afterOperand) {
        String hint = afterOperand && typed.startsWith("'") ? " A transpose must touch its matrix, as in A'." : "";
        return Diagnostic.error("unclosed-text", "This text has no closing quote on its line." + hint, span);
    }

    private static Diagnostic matrixProduct(Span span) {
        return Diagnostic.error(ForeignSyntax.CODE, "The matrix product is written *, and the entrywise one .*", span)
                .withFix(Fix.replace("Write *", span, "*"));
    }

    private static Diagnostic character(TokenRun item, int index) {
        Span span = item.span(index);
        String typed = item.text(index);
        if (typed.equals("@")) {
            if (index == 0) {
                return Diagnostic.error(SyntaxErrors.CODE, "A directive's name touches its @, as in @method.", span);
            }
            return item.kind(index - 1).endsOperand() ? matrixProduct(span) : ForeignSyntax.anonymousFunction(span);
        }
        if (item.source().startsWith("\u001B[", span.start())) {
            return Diagnostic.error(UNEXPECTED, "This is a terminal's colour code (U+001B). Remove it.", span);
        }
        Matcher superscript = SUPERSCRIPT
                .matcher(item.source())
                .region(span.start(), item.span().end());
        if (superscript.lookingAt()) {
            String power = "^" + plain(superscript.group()).replace('−', '-');
            return respell(superscript.group(), new Span(span.start(), superscript.end()), power);
        }
        String spelling = SPELLINGS.getOrDefault(typed, plain(typed).replace('⁄', '/'));
        if (!spelling.equals(typed) && spelling.matches("[!-~]+")) {
            return respell(typed, span, spelling.matches("[0-9]+/[0-9]+") ? "(" + spelling + ")" : spelling);
        }
        int codePoint = typed.codePointAt(0);
        String code = String.format(Locale.ROOT, "U+%04X", codePoint);
        boolean printable = !typed.matches("[\\p{C}\\p{Z}]");
        String shown = !printable ? code : codePoint < Byte.MAX_VALUE ? typed : typed + " (" + code + ")";
        return Diagnostic.error(UNEXPECTED, "The character " + shown + " has no meaning here.", span);
    }

    private static String plain(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC);
    }

    private static Diagnostic respell(String typed, Span span, String spelling) {
        String shown = Wording.shorten(spelling);
        return Diagnostic.error(UNEXPECTED, "Write " + shown + " for " + Wording.shorten(typed) + ".", span)
                .withFix(Fix.replace("Write " + shown, span, spelling));
    }
}
