package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.syntax.Span;

class QuickFixesTest {
    private static List<QuickFixes.QuickFix> fixes(Fixture fixture) {
        return QuickFixes.in(fixture.snapshot(), Span.at(fixture.offset()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            damping = 1¶x = $0dampnig                  → damping = 1¶x = damping
            x = 1/(2$0s + 1)                           → x = 1/(2*s + 1)
            x = [1 2; 3 4]*[5$0 6]                     → x = [1 2; 3 4]*[5 6]'
            system p { A = [1 2; 3 4]; B = $0[0 1] }   → system p { A = [1 2; 3 4]; B = [0 1]' }
            @method $0dft¶x = expm(1)                  → @method auto¶x = expm(1)
            @method nilpotent¶system p { A = 1 }¶$0expm(p, 1) → @method auto¶system p { A = 1 }¶expm(p, 1)
            @method nilpotent¶x = $0expm([1 2; 3 4])   → @method auto¶x = expm([1 2; 3 4])
            system p { E = [1 0; 0 0]; A = [-1 0; 1 -1] }¶initial(p, $0[1; 0], 1) → system p { E = [1 0; 0 0]; A = [-1 0; 1 -1] }¶initial(p, [1; 1], 1)
            """)
    void theFirstFixClearsTheDiagnostic(String marked, String expected) {
        Fixture fixture = Fixture.evaluated(marked);
        String mended = fixture.edited(fixes(fixture).get(0).fix().edits());
        assertEquals(expected, mended);
        assertEquals(List.of(), Fixture.evaluated(mended).snapshot().diagnostics());
    }

    @Test
    void aFixFollowsItsStatementThroughEdits() {
        Fixture fixture = Fixture.typed("# new¶x = [1 2; 3 4]*[5$0 6]").after("x = [1 2; 3 4]*[5 6]");
        assertEquals(
                "# new¶x = [1 2; 3 4]*[5 6]'",
                fixture.edited(fixes(fixture).get(0).fix().edits()));
    }

    @Test
    void thereAreNoneAwayFromTheDiagnostic() {
        assertEquals(List.of(), fixes(Fixture.evaluated("$0a = 1¶x = 2s")));
    }
}
