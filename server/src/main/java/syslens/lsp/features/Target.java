package syslens.lsp.features;

import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import syslens.ide.analysis.Snapshot;
import syslens.lsp.client.Client;
import syslens.lsp.documents.Document;
import syslens.lsp.documents.Revision;
import syslens.syntax.Span;

/** What a request is about: the text as it was when the request arrived, its analysis, and who asked. */
record Target(Document document, Revision revision, Snapshot snapshot, Client client) {
    int offset(TextDocumentPositionParams request) {
        return revision.offset(request.getPosition());
    }

    Range range(Span span) {
        return revision.range(span);
    }

    Location location(Span span) {
        return new Location(document.uri(), range(span));
    }
}
