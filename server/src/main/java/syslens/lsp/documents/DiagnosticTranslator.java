package syslens.lsp.documents;

import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import syslens.lsp.client.Ability;
import syslens.lsp.client.Client;
import syslens.syntax.Diagnostic;

/** Puts the diagnostics of one revision into the protocol's form. */
public record DiagnosticTranslator(String uri, Revision revision, Client client) {
    public org.eclipse.lsp4j.Diagnostic translate(Diagnostic diagnostic) {
        DiagnosticSeverity severity = switch (diagnostic.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFO -> DiagnosticSeverity.Information;
        };
        var translated = new org.eclipse.lsp4j.Diagnostic(
                revision.range(diagnostic.span()), diagnostic.message(), severity, "syslens", diagnostic.code());
        if (client.can(Ability.RELATED_INFORMATION) && !diagnostic.related().isEmpty()) {
            translated.setRelatedInformation(diagnostic.related().stream()
                    .map(note -> new DiagnosticRelatedInformation(
                            new Location(uri, revision.range(note.span())), note.message()))
                    .toList());
        }
        return translated;
    }
}
