package syslens.ide;

import java.util.List;
import syslens.eval.EvaluationOptions;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Diagnostic;
import syslens.syntax.Fix;
import syslens.syntax.Span;

/** The fixes that the diagnostics at a place offer. */
public final class QuickFixes {
    /** {@code preferred} marks a diagnostic's only fix, which an editor may apply without asking which. */
    public record QuickFix(Diagnostic diagnostic, Fix fix, boolean preferred) {}

    private QuickFixes() {}

    /** @param trials how other methods are tried in place of one that does not apply; the time limit is for them all */
    public static List<QuickFix> in(Snapshot snapshot, Span selection, EvaluationOptions trials) {
        return snapshot.diagnostics().stream()
                .filter(diagnostic -> diagnostic.span().touches(selection))
                .flatMap(diagnostic -> {
                    List<Fix> fixes = fixes(snapshot, diagnostic, trials);
                    return fixes.stream().map(fix -> new QuickFix(diagnostic, fix, fixes.size() == 1));
                })
                .toList();
    }

    private static List<Fix> fixes(Snapshot snapshot, Diagnostic diagnostic, EvaluationOptions trials) {
        return snapshot.file()
                .statementAt(diagnostic.span().start())
                .filter(statement -> MethodFixes.answer(diagnostic))
                .map(statement -> new MethodFixes(snapshot, statement, trials).all())
                .orElse(diagnostic.fixes());
    }
}
