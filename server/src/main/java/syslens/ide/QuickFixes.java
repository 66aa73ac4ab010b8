package syslens.ide;

import java.util.List;
import syslens.syntax.Diagnostic;
import syslens.syntax.Fix;
import syslens.syntax.Span;

/** The fixes that the diagnostics at a place offer. */
public final class QuickFixes {
    /** {@code preferred} marks a diagnostic's only fix, which an editor may apply without asking which. */
    public record QuickFix(Diagnostic diagnostic, Fix fix, boolean preferred) {}

    private QuickFixes() {}

    public static List<QuickFix> in(Snapshot snapshot, Span selection) {
        return snapshot.diagnostics().stream()
                .filter(diagnostic -> diagnostic.span().touches(selection))
                .flatMap(diagnostic -> diagnostic.fixes().stream()
                        .map(fix ->
                                new QuickFix(diagnostic, fix, diagnostic.fixes().size() == 1)))
                .toList();
    }
}
