package syslens.lsp.features;

import java.time.Duration;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import syslens.eval.EvaluationOptions;
import syslens.ide.Formatting;
import syslens.ide.QuickFixes;
import syslens.ide.Renaming;
import syslens.lsp.documents.DiagnosticTranslator;
import syslens.lsp.documents.WorkspaceEdits;
import syslens.lsp.wire.Failures;
import syslens.syntax.Edit;

/** The requests that are answered with edits. */
final class EditingFeatures {
    private static final Duration METHOD_TRIALS = Duration.ofSeconds(2);

    private EditingFeatures() {}

    static @Nullable Range prepareRename(Target target, TextDocumentPositionParams request) {
        return Renaming.target(target.snapshot(), target.offset(request))
                .map(target::range)
                .orElse(null);
    }

    static WorkspaceEdit rename(Target target, RenameParams request) {
        try {
            return edit(target, Renaming.edits(target.snapshot(), target.offset(request), request.getNewName()));
        } catch (Renaming.Refusal refusal) {
            throw Failures.refusal(String.valueOf(refusal.getMessage()));
        }
    }

    static List<CodeAction> quickFixes(Target target, CodeActionParams request) {
        var translator = new DiagnosticTranslator(target.document().uri(), target.revision(), target.client());
        EvaluationOptions trials = target.document().options().withTimeLimit(METHOD_TRIALS);
        return QuickFixes.in(target.snapshot(), target.revision().span(request.getRange()), trials).stream()
                .map(quickFix -> {
                    var action = new CodeAction(quickFix.fix().title());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(translator.translate(quickFix.diagnostic())));
                    action.setIsPreferred(quickFix.preferred());
                    action.setEdit(edit(target, quickFix.fix().edits()));
                    return action;
                })
                .toList();
    }

    static List<TextEdit> format(Target target) {
        return target.revision().textEdits(Formatting.edits(target.snapshot()));
    }

    private static WorkspaceEdit edit(Target target, List<Edit> edits) {
        return WorkspaceEdits.of(target.document(), target.revision(), edits, target.client());
    }
}
