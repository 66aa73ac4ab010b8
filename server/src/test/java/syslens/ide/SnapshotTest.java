package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import syslens.eval.Evaluation;
import syslens.eval.EvaluationOptions;
import syslens.eval.Evaluator;
import syslens.ide.analysis.Finding;
import syslens.ide.analysis.Results;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Diagnostic;
import syslens.syntax.Span;

class SnapshotTest {
    private static List<String> codes(Fixture fixture) {
        return fixture.snapshot().diagnostics().stream().map(Diagnostic::code).toList();
    }

    @Test
    void syntaxAndNameErrorsNeedNoEvaluation() {
        assertEquals(List.of("unknown-name", "syntax-error"), codes(Fixture.typed("a = nothing¶b = 1/0¶c = 1 +")));
    }

    @Test
    void anEvaluationErrorMovesWithItsStatement() {
        Fixture saved = Fixture.evaluated("b = 1/0");
        Span before = saved.snapshot().diagnostics().get(0).span();
        Fixture edited = Fixture.typed("a = 1¶b = 1/0").after("b = 1/0");
        assertEquals(
                List.of(before.shift("a = 1\n".length())),
                edited.snapshot().diagnostics().stream().map(Diagnostic::span).toList());
    }

    @Test
    void anEvaluationErrorGoesOnceItsCauseIsEdited() {
        assertEquals(List.of("division-by-zero"), codes(Fixture.evaluated("a = 0¶b = 1/a")));
        assertEquals(List.of(), codes(Fixture.typed("a = 2¶b = 1/a").after("a = 0¶b = 1/a")));
        assertEquals(List.of(), codes(Fixture.typed("a = 0¶b = 1 + a").after("a = 0¶b = 1/a")));
    }

    @Test
    void anEvaluationUnderWayShowsWhatIsFinishedAndKeepsTheRest() {
        Fixture fixture = Fixture.typed("a = 2/3¶b = a/5¶c = 1/7");
        List<Evaluation> steps = new ArrayList<>();
        new Evaluator()
                .evaluate(
                        fixture.snapshot().file(),
                        EvaluationOptions.DEFAULTS.withProgress((next, soFar) -> steps.add(soFar)));
        Results results = Results.NONE
                .with(Evaluator.evaluate("a = 1/3\nb = a/5\nc = 1/7"))
                .with(steps.get(0))
                .with(steps.get(1));
        Snapshot snapshot = fixture.snapshot().with(results);
        assertEquals(
                List.of(Finding.Age.CURRENT, Finding.Age.INPUTS_CHANGED, Finding.Age.CURRENT),
                snapshot.file().statements().stream()
                        .map(statement ->
                                snapshot.finding(statement).orElseThrow().age())
                        .toList());
    }
}
