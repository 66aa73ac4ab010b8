package syslens.testing;

import java.util.List;
import java.util.Random;

/** Damages {@code .sys} text as typing and pasting do. {@code -Dsyslens.fuzz=N} makes every fuzz test N times as long. */
public final class Mutations {
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ",",
            ";",
            ":",
            ".",
            "=",
            "'",
            "\"",
            "@",
            "~",
            "+",
            "-",
            "*",
            "/",
            "^",
            "**",
            ".*",
            "<",
            "&&",
            " ",
            " ",
            "  ",
            "\t",
            "\n",
            "\n",
            "\r\n",
            "\r",
            "...\n",
            "…",
            "#",
            "%",
            "\n%{\n",
            "\n%}\n",
            "0",
            "1",
            "2.",
            ".5",
            "1e",
            "2i",
            "1e999999999",
            "x",
            "s",
            "end",
            "param ",
            "system ",
            "assert ",
            " in ",
            "for ",
            "if ",
            "clear ",
            "@method ",
            "[[1,2],[3,4]]",
            "−",
            "×",
            "’",
            "²",
            "\u00A0",
            "\u200B",
            "\u2028",
            "𝐀",
            "\uD835",
            "\0");

    private Mutations() {}

    /** How many rounds to run, given the number for an ordinary build. */
    public static int rounds(int ordinary) {
        return ordinary * Integer.getInteger("syslens.fuzz", 1);
    }

    /** The text after one to four random insertions, deletions, replacements or copies. */
    public static String mutate(String text, Random random) {
        StringBuilder result = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int start = random.nextInt(result.length() + 1);
            int end = Math.min(result.length(), start + 1 + random.nextInt(random.nextBoolean() ? 2 : 30));
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(5)) {
                case 0 -> result.delete(start, end);
                case 1 -> result.replace(start, end, piece);
                case 2 -> result.insert(random.nextInt(result.length() + 1), result.substring(start, end));
                default -> result.insert(start, piece);
            }
        }
        return result.toString();
    }
}
