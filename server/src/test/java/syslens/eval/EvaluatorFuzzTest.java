package syslens.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import syslens.eval.builtin.Builtin;
import syslens.eval.functions.Library;
import syslens.render.hover.HoverStyle;
import syslens.render.hover.Hovers;
import syslens.render.hover.Inlays;
import syslens.render.json.JsonReport;
import syslens.render.monospace.PlainText;
import syslens.render.plot.Theme;
import syslens.render.typeset.Latex;
import syslens.render.value.Shown;
import syslens.syntax.Diagnostic;
import syslens.syntax.Parser;
import syslens.syntax.tree.BinaryOperator;
import syslens.testing.Examples;
import syslens.testing.Mutations;
import syslens.testing.Sys;

/** Whatever is typed, a statement ends in a result or a located diagnostic, and its result can be shown. */
class EvaluatorFuzzTest {
    private static final EvaluationOptions HURRIED = EvaluationOptions.DEFAULTS.withTimeLimit(Duration.ofSeconds(2));

    private static final List<String> ARGUMENTS = List.of(
            "0",
            "1",
            "2",
            "-1",
            "0.5",
            "3i",
            "pi",
            "1e400",
            "1e-400",
            "inf",
            "[]",
            "zeros(0, 2)",
            "[1 2]",
            "[1; 2]",
            "[0 0]",
            "[1 2 3]",
            "[1 2; 3 4]",
            "[1 2; 2 4]",
            "zeros(2)",
            "[0 1; -1 0]",
            "[1i 2; 0 pi]",
            "[1 inf]",
            "true",
            "[true false]",
            "\"zoh\"",
            "{1, [1 2]}",
            "s",
            "z",
            "t",
            "k",
            "k > 1",
            "[k 1; 0 -k]",
            "1/(s + 1)",
            "s/(s^2 + k)",
            "exp(-t)",
            "1/s^2",
            "s + 1",
            "[1/s, 1; 0, 1/(s + 2)]",
            "tf(0)",
            "tf(2)",
            "tf(1, [1 -0.5], 0.1)",
            "tf(1, [1 pi 1])",
            "tf(1i, [1 1+1i])",
            "plant",
            "free",
            "implicit",
            "irregular",
            "structure(plant)",
            "step(plant, [0 1])");

    private static final String SETTING = """
            param k = 1 in [0.5, 2]
            system plant { A = [0 1; -k -1]; B = [0; 1]; C = [1 0] }
            system free { A = [0 1; -2 0] }
            system implicit { E = [0 1; 0 0]; A = eye(2); B = [0; 1]; x0 = [1; 1] }
            system irregular { E = [1 0; 0 0]; A = [1 0; 0 0]; B = [1; 1] }
            """;

    private final Evaluator evaluator = new Evaluator();
    private final Set<Result> alreadyShown = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> faults = new TreeSet<>();

    private void check(String text, EvaluationOptions options) {
        Evaluation evaluation = evaluator.evaluate(Parser.parse(text), options);
        for (Diagnostic diagnostic : evaluation.diagnostics()) {
            assertTrue(diagnostic.span().end() <= text.length(), text);
            if (diagnostic.code().equals("internal-error")) {
                faults.add(diagnostic.span().of(text) + " -> " + diagnostic.message());
            }
        }
        for (Shown shown : Shown.all(evaluation)) {
            try {
                if (alreadyShown.add(shown.result())) {
                    show(shown, evaluation);
                }
            } catch (RuntimeException | IOException fault) {
                faults.add("showing " + shown.outcome().statement().span().of(text) + " -> " + fault);
            }
        }
    }

    private static void show(Shown shown, Evaluation evaluation) throws IOException {
        PlainText.result(shown.title(), shown.result());
        Inlays.of(shown.result());
        Hovers.result(shown.title(), shown.result(), new HoverStyle(true, true, Theme.values()[0]));
        Latex.of(shown.result().value());
        new JsonReport(Writer.nullWriter(), evaluation.file(), false).write("fuzz.sys", List.of(shown), List.of());
    }

    private void assertNoFaults() {
        assertEquals("", faults.stream().limit(100).collect(Collectors.joining("\n")));
    }

    @Test
    void mutatedExamples() {
        Random random = new Random(1);
        for (Path example : Examples.all()) {
            String text = Examples.read(example);
            for (int round = 0; round < Mutations.rounds(15); round++) {
                check(Mutations.mutate(text, random), HURRIED.withDirectory(example.getParent()));
            }
        }
        assertNoFaults();
    }

    @Test
    void everyPrefixOfEveryExample() {
        for (Path example : Examples.all()) {
            String text = Examples.read(example);
            IntStream.rangeClosed(0, text.length())
                    .forEach(end -> check(text.substring(0, end), HURRIED.withDirectory(example.getParent())));
        }
        assertNoFaults();
    }

    @Test
    void everyBuiltInOnArgumentsOfEveryKind() {
        Sys.run(SETTING + String.join("\n", ARGUMENTS));
        Random random = new Random(2);
        for (Builtin builtin : Library.all()) {
            int[] counts = IntStream.rangeClosed(1, 7)
                    .filter(count -> builtin.signatures().stream().anyMatch(signature -> signature.accepts(count)))
                    .toArray();
            for (int round = 0; counts.length > 0 && round < Mutations.rounds(25); round++) {
                String arguments = Stream.generate(() -> any(ARGUMENTS, random))
                        .limit(counts[random.nextInt(counts.length)])
                        .collect(Collectors.joining(", "));
                check(
                        SETTING + any(List.of("", "", "[a, b] = "), random) + builtin.name() + "(" + arguments + ")",
                        HURRIED);
            }
        }
        assertNoFaults();
    }

    @Test
    void everyOperatorOnOperandsOfEveryKind() {
        Random random = new Random(3);
        List<String> forms = new ArrayList<>(List.of(
                "[%s, %s]",
                "[%s; %s]", "(%s)(%s)", "(%s)(%s, :)", "(%s):(%s)", "-(%s)' + ~(%s)", "assert (%s) == (%s)"));
        Arrays.stream(BinaryOperator.values()).forEach(operator -> forms.add("(%s) " + operator.symbol() + " (%s)"));
        for (int round = 0; round < Mutations.rounds(3000); round++) {
            check(SETTING + any(forms, random).formatted(any(ARGUMENTS, random), any(ARGUMENTS, random)), HURRIED);
        }
        assertNoFaults();
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
