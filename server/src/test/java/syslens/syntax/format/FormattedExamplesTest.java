package syslens.syntax.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import syslens.eval.Evaluation;
import syslens.eval.EvaluationOptions;
import syslens.eval.Evaluator;
import syslens.eval.Outcome;
import syslens.eval.value.TableValue;
import syslens.render.monospace.PlainText;
import syslens.syntax.Parser;
import syslens.syntax.Trees;
import syslens.testing.Examples;

class FormattedExamplesTest {
    @ParameterizedTest
    @MethodSource("syslens.testing.Examples#all")
    void formattingIsIdempotentAndLeavesEveryResultUnchanged(Path example) {
        String original = Examples.read(example);
        String untidy = original.replaceAll("(?m)^ *", " ").replaceAll("(?m)^( \\w+) = ", "$1=");
        String formatted = Formatter.format(untidy);
        assertNotEquals(untidy, formatted);
        assertEquals(formatted, Formatter.format(formatted));
        assertEquals(Trees.show(Parser.parse(original)), Trees.show(Parser.parse(formatted)));

        Evaluator evaluator = new Evaluator();
        EvaluationOptions options = EvaluationOptions.DEFAULTS.withDirectory(example.getParent());
        assertEquals(
                results(evaluator.evaluate(Parser.parse(original), options)),
                results(evaluator.evaluate(Parser.parse(formatted), options)));
    }

    /** Tables are left out, since those of {@code compare} hold timings. */
    private static List<String> results(Evaluation evaluation) {
        return evaluation.outcomes().stream()
                .map(Outcome::results)
                .flatMap(List::stream)
                .filter(named -> !(named.result().value() instanceof TableValue))
                .map(named -> PlainText.fullResult(String.valueOf(named.name()), named.result()))
                .toList();
    }
}
