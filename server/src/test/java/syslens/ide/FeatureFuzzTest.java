package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import syslens.eval.EvaluationOptions;
import syslens.eval.Evaluator;
import syslens.ide.analysis.Results;
import syslens.ide.analysis.Snapshot;
import syslens.ide.results.HoverText;
import syslens.ide.results.InlayHints;
import syslens.ide.results.SystemSummaries;
import syslens.ide.typing.CallTips;
import syslens.ide.typing.Completions;
import syslens.render.hover.HoverStyle;
import syslens.syntax.Edit;
import syslens.syntax.Parser;
import syslens.syntax.Span;
import syslens.syntax.format.Formatter;
import syslens.testing.Examples;
import syslens.testing.Mutations;

/** Every feature answers anywhere in damaged text whose results come from the text before the damage. */
class FeatureFuzzTest {
    private final SystemSummaries summaries = new SystemSummaries(Runnable::run);

    @Test
    void everyFeatureAnswersInDamagedText() {
        String sample = Examples.read(Path.of("src/test/resources/syntax/tour.sys"));
        Results results = Results.NONE.with(Evaluator.evaluate(sample));
        Random random = new Random(1);
        for (int round = Mutations.rounds(30); round > 0; round--) {
            String damaged = Mutations.mutate(sample, random);
            String text = random.nextBoolean() ? damaged : damaged.substring(0, random.nextInt(damaged.length()));
            Snapshot snapshot = Snapshot.of(Parser.parse(text)).with(results);
            assertDoesNotThrow(() -> askAboutFile(snapshot), text);
            for (int offset = text.length(); offset >= 0; offset -= 1 + random.nextInt(40)) {
                int cursor = offset;
                assertDoesNotThrow(
                        () -> askAt(snapshot, cursor), () -> text.substring(0, cursor) + "$0" + text.substring(cursor));
            }
        }
    }

    private static void askAboutFile(Snapshot snapshot) {
        String text = snapshot.file().text();
        Span whole = new Span(0, text.length());
        snapshot.diagnostics().forEach(diagnostic -> assertTrue(whole.contains(diagnostic.span())));
        InlayHints.in(snapshot, whole).forEach(hint -> assertTrue(whole.touches(hint.offset())));
        CodeLenses.of(snapshot).forEach(lens -> assertTrue(whole.contains(lens.span())));
        Outline.of(snapshot).forEach(symbol -> assertTrue(symbol.span().contains(symbol.nameSpan())));
        Folding.of(snapshot)
                .forEach(fold ->
                        assertTrue(fold.lastLine() < snapshot.file().lines().lineCount()));
        Coloring.of(snapshot)
                .forEach(colored ->
                        assertEquals(1, colored.span().of(text).lines().count()));
        QuickFixes.in(snapshot, whole, EvaluationOptions.DEFAULTS)
                .forEach(quick -> Edit.apply(text, quick.fix().edits()));
        assertEquals(Formatter.format(snapshot.file()), Edit.apply(text, Formatting.edits(snapshot)));
    }

    private void askAt(Snapshot snapshot, int offset) {
        HoverText.at(snapshot, offset, HoverStyle.PLAIN, summaries)
                .ifPresent(hover -> assertTrue(hover.span().touches(offset)));
        Completions.at(snapshot, offset)
                .forEach(suggestion -> assertTrue(suggestion.replaced().touches(offset)));
        CallTips.at(snapshot, offset)
                .ifPresent(tip -> assertTrue(tip.activeForm() < tip.forms().size()));
        assertEquals(
                Navigation.definition(snapshot, offset).isEmpty(),
                Navigation.occurrences(snapshot, offset).isEmpty());
    }
}
