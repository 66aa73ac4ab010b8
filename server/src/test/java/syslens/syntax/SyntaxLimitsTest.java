package syslens.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import syslens.syntax.tree.Expression;

class SyntaxLimitsTest {
    private static List<String> codes(SourceFile file) {
        return file.diagnostics().stream().map(Diagnostic::code).toList();
    }

    private static Expression valueOf(String text) {
        SourceFile file = Parser.parse(text);
        assertEquals(List.of(), file.diagnostics());
        return file.statements().get(0).children().get(0);
    }

    static Stream<String> excessive() {
        return Stream.of(
                "(".repeat(50_000),
                "[".repeat(50_000),
                "(\n".repeat(50_000),
                "(".repeat(5_000) + "1" + ")".repeat(5_000),
                "-".repeat(5_000) + "1",
                "A" + "'".repeat(5_000),
                "A" + "(1)".repeat(5_000),
                "A" + ".a".repeat(5_000),
                "1" + "+1".repeat(SyntaxLimits.STATEMENT_TOKENS / 2),
                "1".repeat(SyntaxLimits.NUMBER_LENGTH + 1));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("excessive")
    void anExcessiveExpressionCostsOneStatement(String expression) {
        SourceFile file = Parser.parse("x = " + expression + "\ny = 2");
        assertEquals(List.of("too-large"), codes(file));
        assertEquals("?x / y = 2", Trees.show(file));
    }

    @Test
    void nestingUpToTheLimitIsRead() {
        String text = "(".repeat(SyntaxLimits.NESTING) + "x" + ")".repeat(SyntaxLimits.NESTING);
        assertEquals("x", valueOf(text).unwrapped().span().of(text));
    }

    @Test
    void aLongSumIsFlat() {
        assertEquals(20_000, valueOf("1" + " + 1".repeat(19_999)).children().size());
    }

    @Test
    void aLargeLiteralIsRead() {
        assertEquals(
                160_000,
                valueOf("[" + ("-1.5 ".repeat(400) + "\n").repeat(400) + "]")
                        .children()
                        .size());
    }

    @Test
    void anOversizedFileGetsOneMessage() {
        assertEquals(List.of("too-large"), codes(Parser.parse(" ".repeat(SyntaxLimits.FILE_LENGTH + 1))));
        assertEquals(List.of("too-large"), codes(Parser.parse("\n".repeat(SyntaxLimits.FILE_TOKENS + 1))));
    }
}
