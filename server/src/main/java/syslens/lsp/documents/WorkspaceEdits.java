package syslens.lsp.documents;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import syslens.lsp.client.Ability;
import syslens.lsp.client.Client;
import syslens.syntax.Edit;

/** Edits in the protocol's form. */
public final class WorkspaceEdits {
    private WorkspaceEdits() {}

    /** Names the revision where the client allows it, so that the edits are not applied to a newer text. */
    public static WorkspaceEdit of(Document document, Revision revision, List<Edit> edits, Client client) {
        List<TextEdit> textEdits = revision.textEdits(edits);
        if (!client.can(Ability.VERSIONED_EDITS)) {
            return new WorkspaceEdit(Map.of(document.uri(), textEdits));
        }
        var target = new VersionedTextDocumentIdentifier(document.uri(), revision.version());
        var plain = textEdits.stream()
                .map(Either::<TextEdit, SnippetTextEdit>forLeft)
                .toList();
        return new WorkspaceEdit(List.of(Either.forLeft(new TextDocumentEdit(target, plain))));
    }
}
