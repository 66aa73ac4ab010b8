package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static syslens.testing.TextAssertions.assertContains;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Span;

class RenamingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            $0a = 1¶b = [a a'] # a          → ζ    → ζ = 1¶b = [ζ ζ'] # a
            A = 1¶system p { A = $0A }¶p.A  → A0   → A0 = 1¶system p { A = A0 }¶p.A
            param k = 1¶subs($0k, k = 2)    → gain → param gain = 1¶subs(gain, gain = 2)
            $0a = 1¶b = (a +                → c    → c = 1¶b = (c +
            $0a = 1¶2*a                     → sqrt → sqrt = 1¶2*sqrt
            """)
    void renamesEveryOccurrence(String marked, String name, String expected) {
        Fixture fixture = Fixture.typed(marked);
        assertEquals(expected, fixture.edited(Renaming.edits(fixture.snapshot(), fixture.offset(), name)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            $0a = 1¶b = 2                     → b    → already has a meaning
            $0a = 1¶G = a/s                   → s    → already has a meaning
            $0a = 1¶sqrt(a)                   → sqrt → already has a meaning
            $0a = 1¶system p { A = 1; B = a } → A    → already has a meaning
            $0a = 1¶a + 1                     → for  → already has a meaning
            $0a = 1                           → 2x   → cannot be a name
            $0a = 1                           → end  → cannot be a name
            $0a = 1                           → a b  → cannot be a name
            system p { $0A = 1 }              → B    → fixed names
            $0sqrt(2)                         → root → that this file defines
            """)
    void refusesWhatWouldChangeTheMeaning(String marked, String name, String reason) {
        Fixture fixture = Fixture.typed(marked);
        Renaming.Refusal refusal =
                assertThrows(Renaming.Refusal.class, () -> Renaming.edits(fixture.snapshot(), fixture.offset(), name));
        assertContains(refusal.getMessage(), reason);
    }

    @Test
    void onlyTheFilesOwnNamesAreTargets() {
        Snapshot snapshot = Fixture.typed("system p { A = pi }").snapshot();
        assertEquals(Optional.of(new Span(7, 8)), Renaming.target(snapshot, 8));
        assertEquals(Optional.empty(), Renaming.target(snapshot, 11));
        assertEquals(Optional.empty(), Renaming.target(snapshot, 15));
    }
}
