package syslens.eval.names;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Names that MATLAB or Python has and this language lacks, each with what to write instead. */
public final class ForeignNames {
    private record Advice(Set<String> names, String text) {
        Advice(String names, String text) {
            this(Set.of(names.split(" ")), text);
        }
    }

    private static final List<Advice> ADVICE = List.of(
            new Advice(
                    "disp display fprintf sprintf print num2str mat2str pretty vpa",
                    "Every statement shows its result, so nothing needs printing; @digits asks for more digits."),
            new Advice(
                    "figure subplot title xlabel ylabel legend axis xlim ylim grid sgrid zgrid plt",
                    "Plots lay out and label themselves, so this line can go."),
            new Advice("stem scatter", "Write plot(x, y, \"o\")."),
            new Advice(
                    "rand randn randi rss drss",
                    "Nothing is random, so that a file always gives the same results. Type the numbers, or load them."),
            new Advice("NaN nan", "There is no NaN: a quantity that does not exist is null, which isnull tests."),
            new Advice("db", "Write mag2db(abs(x))."),
            new Advice("not and or xor", "Conditions combine with ~, &&, || and ~=."),
            new Advice("ans", "Give the earlier result a name, and use that."),
            new Advice("e", "Euler's number is exp(1)."),
            new Advice("True False", "Write true or false."),
            new Advice("tic toc", "syslens eval --timings shows how long each statement takes."),
            new Advice("sym", "s, z and t are symbols already; declare another as in param k = 1."),
            new Advice("double", "Numbers need no conversion. For the value of a formula, write subs(f, t = 2)."),
            new Advice(
                    "readmatrix csvread dlmread xlsread importdata loadtxt loadmat mmread",
                    "load(\"file\") reads CSV, text, MAT, NumPy and MatrixMarket files."),
            new Advice("save writematrix csvwrite dlmwrite savetxt", "syslens export writes a result to a file."),
            new Advice(
                    "np numpy scipy sp sympy la linalg control ct signal math",
                    "Functions need no prefix: write expm(A), eye(3) or tf(1, [1 1])."));

    private ForeignNames() {}

    /** For the text that names a property in MATLAB's {@code tf(1, [1 1], 'InputDelay', 2)}. */
    public static Optional<String> adviceOnProperty(String property) {
        if (property.matches("(?i)(input|output|io)delay")) {
            return Optional.of("For a delay, multiply by the rational approximation pade(T, n).");
        } else if (property.matches("(?i)(input|output|state)?(name|unit)s?")) {
            return Optional.of("Channels and states go by number, so leave their names out.");
        }
        return Optional.empty();
    }

    static Optional<String> advice(String name) {
        return ADVICE.stream()
                .filter(advice -> advice.names().contains(name))
                .map(Advice::text)
                .findFirst();
    }
}
