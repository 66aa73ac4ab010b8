package syslens.lsp.commands;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import syslens.eval.Evaluation;
import syslens.lsp.documents.Document;
import syslens.lsp.documents.DocumentState;
import syslens.lsp.documents.Revision;
import syslens.lsp.panel.Scenario;
import syslens.math.exact.Rational;
import syslens.syntax.SourceFile;

/**
 * A command at work, on a worker thread.
 *
 * @param revision the text as it was when the command arrived
 */
record Invocation(Document document, Revision revision, Arguments arguments, BooleanSupplier cancelled) {
    DocumentState state() {
        return document.stateOf(revision);
    }

    /** The complete evaluation of the command's text. It is the document's own unless a newer text has displaced that. */
    Evaluation evaluation() {
        return state().currentEvaluation().orElseGet(() -> evaluate(revision.file(), Map.of()));
    }

    /** An expression, evaluated as if it were the last line of the command's text. */
    Scenario withExpression(String expression) {
        return Scenario.of(evaluation(), Map.of(), List.of(expression), this::evaluate);
    }

    /** What the panel shows: a variation, as the arguments ask, on the document's latest evaluation. */
    Scenario scenario(Evaluation latest) {
        return Scenario.of(latest, arguments.decimals("overrides"), arguments.texts("expressions"), this::evaluate);
    }

    private Evaluation evaluate(SourceFile file, Map<String, Rational> nominals) {
        return document.evaluateAside(file, nominals, cancelled);
    }
}
