package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.testing.TextAssertions.assertContains;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.eval.Evaluation;
import syslens.eval.Evaluator;
import syslens.ide.analysis.Results;
import syslens.ide.analysis.Snapshot;
import syslens.ide.results.HoverText;
import syslens.ide.results.SystemSummaries;
import syslens.render.hover.HoverStyle;
import syslens.render.plot.Theme;

class HoverTextTest {
    private static Optional<HoverText> hover(Fixture fixture) {
        return HoverText.at(fixture.snapshot(), fixture.offset(), HoverStyle.PLAIN, new SystemSummaries(Runnable::run));
    }

    private static String text(Fixture fixture) {
        return hover(fixture).orElseThrow().text();
    }

    @Test
    void aRepeatedHoverFollowsItsTitleAndStyle() {
        Evaluation evaluation = Evaluator.evaluate("a = 1/3\nb = a");
        Snapshot snapshot = Snapshot.of(evaluation.file()).with(Results.NONE.with(evaluation));
        var summaries = new SystemSummaries(Runnable::run);
        BiFunction<Integer, HoverStyle, String> hover = (offset, style) ->
                HoverText.at(snapshot, offset, style, summaries).orElseThrow().text();
        assertTrue(hover.apply(0, HoverStyle.PLAIN).startsWith("a = 1/3"));
        assertTrue(hover.apply(8, HoverStyle.PLAIN).startsWith("b = 1/3"));
        assertTrue(hover.apply(0, new HoverStyle(true, false, Theme.UNKNOWN)).startsWith("```"));
        assertTrue(hover.apply(0, HoverStyle.PLAIN).startsWith("a = 1/3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            $0x = 1/3                       → «x» = 1/3                       → x = 1/3
            x = 1/3¶y = 2*x$0               → x = 1/3¶y = 2*«x»               → x = 1/3
            x = 1 + 2 $0/ 3                 → x = 1 + «2 / 3»                 → 2/3
            x = $0(1/2 + 1/3)*2             → x = «(1/2 + 1/3)»*2             → 5/6
            x = 2*[1 -$07; 3 4]             → x = 2*«[1 -7; 3 4]»             → -7
            x = [1 1$0/3]                   → x = [1 «1/3»]                   → 1/3
            x = 1 + sq$0rt(4/9)             → x = 1 + «sqrt(4/9)»             → 2/3
            A = [1/3 2]¶A($0:, 1)           → A = [1/3 2]¶«A(:, 1)»           → 1/3
            x $0= 1/3                       → «x =» 1/3                       → x = 1/3
            $0assert 1 < 2                  → «assert 1 < 2»                  → true
            system p { A = 1/3 }¶p.$0A      → system p { A = 1/3 }¶«p.A»      → 1/3
            A = 2¶system p { $0A = A/3 }    → A = 2¶system p { «A» = A/3 }    → A = 2/3
            A = 2¶system p { A = $0A/3 }    → A = 2¶system p { A = «A»/3 }    → A = 2
            x = 1/3¶y = ($0x +              → x = 1/3¶y = («x» +              → x = 1/3
            x = (1$0/3)*[1 2]*[3 4]         → x = («1/3»)*[1 2]*[3 4]         → 1/3
            """)
    void showsTheValueOfWhatIsPointedAt(String marked, String span, String value) {
        Fixture fixture = Fixture.evaluated(marked);
        HoverText hover = hover(fixture).orElseThrow();
        assertEquals(span, fixture.marking(List.of(hover.span())));
        assertContains(hover.text(), value, "exact");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$0", "x = 1 # $0x", "x = 1¶$0¶y = 2", "x = $0( +"})
    void thereIsNoneAwayFromCode(String marked) {
        assertEquals(Optional.empty(), hover(Fixture.evaluated(marked)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            x = $0sqrt(                     → sqrt(
            G = 1/$0s                       → Laplace
            $0@digits 30¶x = 1              → 10^-N
            @method pa$0de(3, 3)            → denominator degree
            @method pade(3, 3, $0scale = 2) → denominator degree
            """)
    void documentsWhatTheLanguageProvides(String marked, String words) {
        assertContains(text(Fixture.typed(marked)), words);
    }

    @Test
    void aDefinedNameHidesTheBuiltin() {
        assertFalse(text(Fixture.evaluated("sqrt = [5 6]¶$0sqrt(1)")).contains("Example"));
    }

    @Test
    void saysWhyThereIsNoValue() {
        assertEquals("Not evaluated yet.", text(Fixture.typed("$0x = 1")));
        assertEquals("No value. Its statement has an error.", text(Fixture.evaluated("$0x = 1 +")));
        assertContains(text(Fixture.evaluated("$0x = 1/0")), "No value.", "zero");
        assertEquals(
                "No value. It depends on x, which has an error on line 2.",
                text(Fixture.evaluated("a = 1¶x = 1/0¶y = a*x¶$0w = y")));
    }

    @Test
    void aResultSurvivesEditsElsewhere() {
        String hover = text(Fixture.typed("b = [1 +¶a = 1¶¶x = 2*(a$0/3)").after("a = 1¶x = 2*(a/3)"));
        assertContains(hover, "1/3");
        assertFalse(hover.contains("Outdated"), hover);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a = 1¶b = a¶$0x = b/4",
                "a = 2¶b = a¶$0x = b/3",
                "a = 1 +¶b = a¶$0x = b/3",
                "a = 1¶b = a¶$0x = b/"
            })
    void aResultOlderThanTheTextSaysSo(String edited) {
        String hover = text(Fixture.typed(edited).after("a = 1¶b = a¶x = b/3"));
        assertTrue(hover.startsWith(HoverText.OUTDATED), hover);
        assertContains(hover, "x = 1/3");
    }

    @Test
    void evaluatingHalfTypedTextKeepsTheResultsThatDependOnIt() {
        String broken = "a = 1 +¶$0x = a/3";
        assertContains(
                text(Fixture.typed(broken).after("a = 1¶x = a/3", broken, broken)),
                "Outdated",
                "depends on a",
                "x = 1/3");
    }

    @Test
    void aSystemShowsItsPolesStabilityAndTransferFunction() {
        Fixture fixture = Fixture.evaluated("param k = 6¶system $0p { A = [0 1; -k -5]; B = [0; 1]; C = [1 0] }");
        assertContains(text(fixture), "2 states", "-3", "-2", "stable", "s^2 + 5*s + k");
    }

    @Test
    void aHoverThatCannotWaitShowsTheSizesAndALaterOneThePoles() {
        Fixture fixture = Fixture.evaluated("system $0p { A = -77*eye(30) }");
        List<Runnable> background = new ArrayList<>();
        SystemSummaries summaries = new SystemSummaries(background::add, Duration.ZERO);
        String early = HoverText.at(fixture.snapshot(), fixture.offset(), HoverStyle.PLAIN, summaries)
                .orElseThrow()
                .text();
        background.forEach(Runnable::run);
        String later = HoverText.at(fixture.snapshot(), fixture.offset(), HoverStyle.PLAIN, summaries)
                .orElseThrow()
                .text();
        assertContains(early, "30 states");
        assertFalse(early.contains("stable"), early);
        assertContains(later, "30 states", "-77", "stable");
        assertEquals(1, background.size());
    }

    @Test
    void thePolesAreReadyBeforeAHoverAsks() {
        Evaluation evaluation = Evaluator.evaluate("system p { A = -77*eye(30) }");
        Snapshot snapshot = Snapshot.of(evaluation.file()).with(Results.NONE.with(evaluation));
        List<Runnable> background = new ArrayList<>();
        SystemSummaries summaries = new SystemSummaries(background::add, Duration.ZERO);
        summaries.prepare(evaluation);
        background.forEach(Runnable::run);
        assertContains(
                HoverText.at(snapshot, "system ".length(), HoverStyle.PLAIN, summaries)
                        .orElseThrow()
                        .text(),
                "poles = -77 (×30)");
    }

    @Test
    void aFractionInSShowsItsPolesToo() {
        assertContains(text(Fixture.evaluated("$0G = 1/(s^2 + s - 6)")), "poles = 2, -3", "not stable");
        assertContains(text(Fixture.evaluated("$0G = 1/(s + 2 + 1i)")), "poles = -2 - 1i");
        assertFalse(text(Fixture.evaluated("$0G = 1/(s + t)")).contains("poles"));
    }

    @Test
    void aParameterShowsItsDeclaration() {
        assertContains(text(Fixture.evaluated("param k = 1/3 in [0, 2]¶2*$0k")), "param k = 1/3 in [0, 2]");
    }

    @Test
    void theUsersTextStaysTextInMarkdown() {
        Fixture fixture = Fixture.evaluated("_a_ = 1/0¶$0x = _a_");
        HoverStyle markdown = new HoverStyle(true, false, Theme.UNKNOWN);
        assertEquals(
                "*No value. It depends on \\_a\\_, which has an error on line 1.*",
                HoverText.at(fixture.snapshot(), fixture.offset(), markdown, new SystemSummaries(Runnable::run))
                        .orElseThrow()
                        .text());
    }
}
