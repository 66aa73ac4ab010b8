package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.eval.EvaluationOptions;
import syslens.syntax.Span;

class QuickFixesTest {
    private static List<QuickFixes.QuickFix> fixes(Fixture fixture) {
        return QuickFixes.in(fixture.snapshot(), Span.at(fixture.offset()), EvaluationOptions.DEFAULTS);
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

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            @method idempotent¶x = $0expm([0 1; 0 0])                         → nilpotent   → idempotent
            a = 2¶M = [a 1; 3 4]¶b = 1/0¶@method nilpotent¶x = $0expm(M)      → explicit2x2 → idempotent
            @method $0dft¶x = expm(eye(3))                                    → idempotent  → explicit2x2
            @method nilpotent¶system p { A = 2 }¶$0expm(p, 1)                 → pade(6, 6)  → idempotent
            @method vandermonde(nodes = [1 1 2])¶x = $0resolvent([1 2; 3 4])  → vandermonde → taylor
            """)
    void onlyMethodsThatApplyAreOffered(String marked, String applies, String doesNot) {
        List<String> offered = fixes(Fixture.evaluated(marked)).stream()
                .map(quickFix -> quickFix.fix().edits().get(0).text())
                .toList();
        assertTrue(offered.contains(applies), offered.toString());
        assertFalse(offered.contains(doesNot), offered.toString());
    }

    @Test
    void withNoTimeToTryOthersOnlyAutoIsOffered() {
        Fixture fixture = Fixture.evaluated("@method idempotent¶x = $0expm([0 1; 0 0])");
        EvaluationOptions noTime = EvaluationOptions.DEFAULTS.withTimeLimit(Duration.ZERO);
        assertEquals(
                List.of("Use the method auto in place of idempotent"),
                QuickFixes.in(fixture.snapshot(), fixture.whole(), noTime).stream()
                        .map(quickFix -> quickFix.fix().title())
                        .toList());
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
