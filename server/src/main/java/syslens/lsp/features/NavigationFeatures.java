package syslens.lsp.features;

import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import syslens.ide.Navigation;

/** The requests that find where a name is defined and used. */
final class NavigationFeatures {
    private NavigationFeatures() {}

    static List<Location> definition(Target target, TextDocumentPositionParams request) {
        return Navigation.definition(target.snapshot(), target.offset(request)).map(target::location).stream()
                .toList();
    }

    static List<Location> references(Target target, ReferenceParams request) {
        boolean withDefinition =
                request.getContext() == null || request.getContext().isIncludeDeclaration();
        return Navigation.occurrences(target.snapshot(), target.offset(request)).stream()
                .filter(occurrence -> withDefinition || !occurrence.isDefinition())
                .map(occurrence -> target.location(occurrence.span()))
                .toList();
    }

    static List<DocumentHighlight> highlights(Target target, TextDocumentPositionParams request) {
        return Navigation.occurrences(target.snapshot(), target.offset(request)).stream()
                .map(occurrence -> new DocumentHighlight(
                        target.range(occurrence.span()),
                        occurrence.isDefinition() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }
}
