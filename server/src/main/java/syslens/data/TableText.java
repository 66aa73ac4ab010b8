package syslens.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a text table with typography made plain and comments blanked, so that line numbers stay the file's.
 *
 * @param declared the delimiter that a first line such as {@code sep=;} names
 * @param factor what every number is to be multiplied by
 */
record TableText(List<String> lines, Optional<Delimiter> declared, Optional<String> factor) {
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([\\p{Punct}\t&&[^\"]])\"?[,;\t]*\\s*", Pattern.CASE_INSENSITIVE);
    private static final Pattern COMMENT = Pattern.compile("\\s*+(#|%|//)");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\\s*+#(N/A|[A-Z/0]++[!?]|#{2,}+[,;\t])");
    private static final Pattern TRAILING_COMMENT =
            Pattern.compile("(?<=[\\d;.])\\s++[#%] *+(?!N/A|[A-Z/0]++[!?])\\p{L}[^,;\t]*$");
    private static final Pattern LITERAL =
            Pattern.compile("(?:[\\w.]++\\s*+=\\s*+)?(?:[\\w.]++\\()?(\\[[^\\p{L}].*\\])\\)?;?", Pattern.DOTALL);

    static TableText of(String text, int skippedLines) {
        List<String> lines = new ArrayList<>(plain(text).lines().toList());
        Optional<Delimiter> declared = Optional.empty();
        Matcher declaration = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (declaration.matches()) {
            declared = Optional.of(new Delimiter(declaration.group(1).charAt(0)));
            lines.set(0, "");
        }
        for (int k = 0; k < lines.size(); k++) {
            lines.set(k, k < skippedLines ? "" : withoutComment(lines.get(k)));
        }
        ConsoleText console = ConsoleText.of(lines);
        return new TableText(withoutBrackets(console.lines()), declared, console.factor());
    }

    /** Text with the minus signs, spaces and full-width forms of typeset documents replaced, and invisible characters dropped. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char character = text.charAt(k);
            switch (character) {
                case '−', '–', '‐', '‑' -> plain.append('-');
                case '\u00A0', '\u2007', '\u2009', '\u202F' -> plain.append(' ');
                case '\uFEFF', '\u200B', '\u200E', '\u200F', '\u001A' -> {}
                default ->
                    plain.append(character >= '！' && character <= '～' ? (char) (character - '！' + '!') : character);
            }
        }
        return plain.toString();
    }

    private static String withoutComment(String line) {
        if (COMMENT.matcher(line).lookingAt()) {
            return SPREADSHEET_ERROR.matcher(line).lookingAt() ? line : "";
        }
        return line.indexOf('#') < 0 && line.indexOf('%') < 0
                ? line
                : TRAILING_COMMENT.matcher(line).replaceFirst("");
    }

    /** The rows of a matrix pasted with MATLAB's or NumPy's brackets, or of one whose rows end in semicolons. */
    private static List<String> withoutBrackets(List<String> lines) {
        if (lines.stream().anyMatch(line -> line.indexOf('[') >= 0)) {
            Matcher literal = LITERAL.matcher(String.join("\n", lines).strip());
            if (literal.matches()) {
                String inside = literal.group(1).substring(1, literal.group(1).length() - 1);
                String rows = inside.strip().startsWith("[")
                        ? inside.replace('\n', ' ').replace('[', ' ').replace(']', '\n')
                        : inside.replace(";\n", "\n").replace(';', '\n');
                return rows.replace(',', ' ').lines().toList();
            }
        }
        boolean terminated = lines.stream().allMatch(line -> {
            int semicolon = line.indexOf(';');
            return semicolon < 0
                    || (line.substring(semicolon + 1).isBlank() && line.strip().indexOf(' ') > 0);
        });
        return terminated ? lines.stream().map(line -> line.replace(';', ' ')).toList() : lines;
    }
}
