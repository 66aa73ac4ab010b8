package syslens.syntax;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import syslens.syntax.format.Formatter;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Statement;
import syslens.testing.Mutations;

/** Whatever the text, parsing yields a well-formed tree, and formatting keeps that tree and is idempotent. */
class ParserFuzzTest {
    private final List<String> samples = Trees.samples();

    @Test
    void everyPrefixOfEveryExample() {
        for (String sample : samples) {
            for (int length = 0; length <= sample.length(); length++) {
                SourceFile file = check(sample.substring(0, length));
                long broken = file.statements().stream()
                        .filter(Statement.Invalid.class::isInstance)
                        .count();
                assertTrue(broken <= 1, file::text);
            }
        }
    }

    @Test
    void mutatedExamples() {
        Random random = new Random(1);
        for (int round = Mutations.rounds(1500); round > 0; round--) {
            String sample = samples.get(random.nextBoolean() ? 0 : random.nextInt(samples.size()));
            SourceFile file = check(Mutations.mutate(sample, random));
            if (!file.hasErrors()) {
                checkFormatting(file);
            }
        }
    }

    private static SourceFile check(String text) {
        SourceFile file = assertDoesNotThrow(() -> Parser.parse(text), text);
        int end = 0;
        for (Statement statement : file.statements()) {
            assertTrue(statement.fullSpan().start() >= end, text);
            assertTrue(file.hasErrors() || !(statement instanceof Statement.Invalid), text);
            checkNesting(statement.span(), statement.children(), text);
            end = statement.span().end();
        }
        for (Diagnostic diagnostic : file.diagnostics()) {
            assertTrue(diagnostic.span().end() <= text.length(), text);
            diagnostic.fixes().forEach(fix -> assertDoesNotThrow(() -> Edit.apply(text, fix.edits()), text));
        }
        return file;
    }

    private static void checkNesting(Span parent, List<Expression> children, String text) {
        int end = parent.start();
        for (Expression child : children) {
            assertTrue(child.span().start() >= end && parent.contains(child.span()), text);
            checkNesting(child.span(), child.children(), text);
            end = child.span().end();
        }
    }

    private static void checkFormatting(SourceFile file) {
        String formatted = assertDoesNotThrow(() -> Formatter.format(file), file::text);
        assertEquals(Trees.show(file), Trees.show(Parser.parse(formatted)), file::text);
        assertEquals(visible(file.text()), visible(formatted), file::text);
        assertEquals(formatted, Formatter.format(formatted), file::text);
    }

    private static String visible(String text) {
        return text.replaceAll("[\\s\\p{Z}\\p{Cf}]", "");
    }
}
