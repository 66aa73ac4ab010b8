package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.ide.typing.CallTips;
import syslens.syntax.Span;

class CallTipsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            x = expm($0                    → expm(«M»)
            x = expm(p, $0                 → expm(A, «T»)
            x = expm([1, 2; 3, $04])       → expm(«M»)
            x = expm(sqrt(2),¶  $0¶y = 1   → expm(A, «T»)
            A = 1¶x = expm(A(1, $0))       → expm(«M»)
            @method chebyshev(3, $0        → chebyshev(order = 5, «interval = [0, a]», radius = 1)
            @method faddeev(shift = $02)¶x → faddeev(direction = "forward", «shift = s0»)
            @method vandermonde(1, $0      → vandermonde(nodes = [...])
            x = expm(1)$0                  → ``
            x = expm(1¶y = $0              → ``
            expm = 1¶expm($0               → ``
            """)
    void marksTheArgumentBeingTyped(String marked, String expected) {
        Fixture fixture = Fixture.typed(marked);
        assertEquals(
                expected,
                CallTips.at(fixture.snapshot(), fixture.offset())
                        .map(CallTipsTest::show)
                        .orElse(""));
    }

    private static String show(CallTips.CallTip tip) {
        CallTips.Form form = tip.forms().get(tip.activeForm());
        if (tip.activeParameter() >= form.parameters().size()) {
            return form.label();
        }
        Span active = form.parameters().get(tip.activeParameter());
        return new StringBuilder(form.label())
                .insert(active.end(), '»')
                .insert(active.start(), '«')
                .toString();
    }
}
