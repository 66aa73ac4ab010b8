package syslens.eval.names;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import syslens.syntax.Diagnostic;
import syslens.syntax.Fix;
import syslens.syntax.tree.Expression.Name;

/** Finds the name that a misspelt one probably meant. */
public final class NearNames {
    private static final int LONGEST = 64;

    private NearNames() {}

    /** An error at a name that, if one of the candidates is near, suggests it and offers it as a fix. */
    public static Diagnostic error(String code, String message, Name typed, Collection<String> candidates) {
        return nearest(typed.text(), candidates)
                .map(near -> Diagnostic.error(code, message + " Did you mean '" + near + "'?", typed.span())
                        .withFix(Fix.replace("Change to '" + near + "'", typed.span(), near)))
                .orElseGet(() -> Diagnostic.error(code, message, typed.span()));
    }

    /** A name of one or two letters is near too many others, so only its case is corrected. */
    private static Optional<String> nearest(String typed, Collection<String> candidates) {
        if (typed.length() > LONGEST) {
            return Optional.empty();
        }
        int allowed = Math.min(3, typed.length() / 3);
        String plain = simplified(typed);
        return candidates.stream()
                .filter(candidate -> Math.abs(simplified(candidate).length() - plain.length()) <= allowed)
                .filter(candidate -> distance(plain, simplified(candidate)) <= allowed)
                .min(Comparator.<String>comparingInt(candidate -> distance(plain, simplified(candidate)))
                        .thenComparingInt(candidate -> Math.abs(candidate.length() - typed.length())));
    }

    /** Without case and underscores, MATLAB's {@code RiseTime} is {@code rise_time}. */
    private static String simplified(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "");
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
    private static int distance(String first, String second) {
        int[][] cost = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replacing = cost[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replacing, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && first.charAt(i - 1) == second.charAt(j - 2)
                        && first.charAt(i - 2) == second.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[first.length()][second.length()];
    }
}
