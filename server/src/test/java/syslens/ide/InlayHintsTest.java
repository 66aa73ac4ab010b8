package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.ide.results.InlayHints;
import syslens.syntax.Edit;
import syslens.syntax.Span;

class InlayHintsTest {
    private static String show(Fixture fixture, Span visible) {
        List<InlayHints.Hint> hints = InlayHints.in(fixture.snapshot(), visible);
        return fixture.edited(hints.stream()
                .map(hint -> Edit.insert(hint.offset(), "«" + hint.label() + "»"))
                .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            x = 1/2 + 1/3«= 5/6» # sum
            x = 2 + 3;«= 5» 2*x«= 10»
            x = -0.5¶A = [1 -2]¶param k = 1¶y = 1/3¶name = "a"
            x = 1/0¶y = x + 1
            [r, c] = size([1 2 3])«r = 1, c = 3»
            assert sqrt(2) < 1.5«✓ proven»
            param k = 1¶assert k < 2«✓ proven at k = 1»
            assert sqrt(2) > 1.5
            """)
    void followEachStatementThatHasSomethingToAdd(String expected) {
        Fixture fixture = Fixture.evaluated(expected.replaceAll("«.*?»", ""));
        assertEquals(expected, show(fixture, fixture.whole()));
    }

    @Test
    void halfTypedTextBlanksOnlyItsOwn() {
        Fixture fixture = Fixture.typed("a = 1 +¶b = a + 1¶c = 2 + 2").after("a = 1 + 1¶b = a + 1¶c = 2 + 2");
        assertEquals("a = 1 +¶b = a + 1«= 3 (outdated)»¶c = 2 + 2«= 4»", show(fixture, fixture.whole()));
    }

    @Test
    void onlyTheVisiblePartHasThem() {
        assertEquals("1 + 1«= 2»¶2 + 2", show(Fixture.evaluated("1 + 1¶2 + 2"), new Span(0, 6)));
    }
}
