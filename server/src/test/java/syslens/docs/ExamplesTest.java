package syslens.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import syslens.eval.Evaluation;
import syslens.eval.EvaluationOptions;
import syslens.eval.Evaluator;
import syslens.eval.builtin.Builtin;
import syslens.eval.functions.Library;
import syslens.syntax.Parser;
import syslens.syntax.tree.Statement;
import syslens.testing.Examples;

/** Every example, every {@code sys} block of the manual and every built-in's example evaluates, and proves what it asserts. */
class ExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("^```sys\\R(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);

    private static void assertSound(String text, Path folder) {
        Evaluation evaluation =
                new Evaluator().evaluate(Parser.parse(text), EvaluationOptions.DEFAULTS.withDirectory(folder));
        assertEquals(
                List.of(),
                evaluation.diagnostics().stream()
                        .filter(found -> found.isError() || found.code().equals("assertion-undecided"))
                        .map(found -> found.span().of(text) + ": " + found.message())
                        .toList());
    }

    static List<Path> examples() {
        return Examples.all();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleEndsByAssertingItsAnswer(Path example) {
        String text = Examples.read(example);
        List<Statement> statements = Parser.parse(text).statements();
        assertInstanceOf(Statement.Assertion.class, statements.get(statements.size() - 1));
        assertSound(text, example.getParent());
    }

    /** The reference is left out, as its blocks are the examples of the built-ins. */
    static List<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.list(Path.of("..", "docs"))) {
            return Stream.concat(
                            manual.sorted(),
                            Stream.of(Path.of("..", "README.md"), Path.of("..", "vscode-client", "README.md")))
                    .filter(page ->
                            page.toString().endsWith(".md") && !page.endsWith("functions.md") && Files.exists(page))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theBlocksOfAPageEvaluateAndItsLinksLead(Path page) throws IOException {
        String text = Files.readString(page);
        BLOCK.matcher(text).results().forEach(block -> assertSound(block.group(1), Path.of("..", "examples")));
        Pattern.compile("\\]\\(([\\w./-]+\\.(?:md|sys|png|java))[#)]")
                .matcher(text)
                .results()
                .forEach(link -> assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1)));
    }

    static List<String> builtins() {
        return Library.all().stream().map(Builtin::name).toList();
    }

    @ParameterizedTest
    @MethodSource("builtins")
    void theExampleOfABuiltInUsesIt(String name) {
        String example = Library.find(name).orElseThrow().example();
        assertTrue(example.contains(name), example);
        assertSound(example, Path.of("..", "examples"));
    }
}
