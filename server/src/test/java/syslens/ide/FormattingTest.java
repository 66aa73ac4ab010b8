package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.syntax.Edit;
import syslens.syntax.Span;

class FormattingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            a = 1       → a = 1¶
            ¶¶a = 1¶¶¶  → a = 1¶
            a=1¶b = 2¶  → a = 1¶b = 2¶
            a=1¶b = (¶  → a=1¶b = (¶
            """)
    void theEditsGiveTheFormattedText(String text, String expected) {
        Fixture fixture = Fixture.typed(text);
        assertEquals(expected, fixture.edited(Formatting.edits(fixture.snapshot())));
    }

    @Test
    void unchangedLinesAtBothEndsAreLeftAlone() {
        assertEquals(
                List.of(new Edit(new Span(6, 10), "b = 2\n")),
                Formatting.edits(Fixture.typed("a = 1¶b=2¶c = 3¶").snapshot()));
    }
}
