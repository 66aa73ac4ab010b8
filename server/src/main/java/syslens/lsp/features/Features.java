package syslens.lsp.features;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.jspecify.annotations.Nullable;
import syslens.lsp.client.Ability;
import syslens.lsp.client.Client;
import syslens.lsp.documents.Document;
import syslens.lsp.documents.Documents;
import syslens.lsp.documents.Revision;
import syslens.lsp.wire.Failures;
import syslens.lsp.wire.Router;
import syslens.lsp.wire.Workers;

/** The table of the standard requests. A request about a document that is not open is answered with null. */
public final class Features {
    private final Router router;
    private final Documents documents;
    private final Client client;
    private final Workers workers;

    /** Answers one kind of request, on a worker thread. */
    private interface Feature<P> {
        @Nullable
        Object answer(Target target, P request);
    }

    public Features(Router router, Documents documents, Client client, Workers workers) {
        this.router = router;
        this.documents = documents;
        this.client = client;
        this.workers = workers;
    }

    /** The members of the server's capabilities that announce these features. */
    public static Map<String, Object> capabilities(Client client) {
        return Map.ofEntries(
                Map.entry("hoverProvider", true),
                Map.entry("inlayHintProvider", true),
                Map.entry("codeLensProvider", Map.of("resolveProvider", false)),
                Map.entry("completionProvider", Map.of("triggerCharacters", List.of(".", "@", "\""))),
                Map.entry("signatureHelpProvider", Map.of("triggerCharacters", List.of("(", ","))),
                Map.entry("definitionProvider", true),
                Map.entry("referencesProvider", true),
                Map.entry("documentHighlightProvider", true),
                Map.entry(
                        "renameProvider", client.can(Ability.PREPARE_RENAME) ? Map.of("prepareProvider", true) : true),
                Map.entry(
                        "codeActionProvider",
                        client.can(Ability.CODE_ACTIONS) ? Map.of("codeActionKinds", List.of("quickfix")) : false),
                Map.entry("documentFormattingProvider", true),
                Map.entry("documentSymbolProvider", true),
                Map.entry("foldingRangeProvider", true),
                Map.entry("semanticTokensProvider", Map.of("legend", TokenFeature.LEGEND, "full", true)));
    }

    public void route() {
        add(
                "hover",
                TextDocumentPositionParams.class,
                TextDocumentPositionParams::getTextDocument,
                (document, request) ->
                        document.settled(document.state().revision().offset(request.getPosition())),
                ResultFeatures::hover);
        add("inlayHint", InlayHintParams.class, InlayHintParams::getTextDocument, ResultFeatures::inlayHints);
        add(
                "codeLens",
                CodeLensParams.class,
                CodeLensParams::getTextDocument,
                (target, request) -> ResultFeatures.codeLenses(target));
        atPosition("completion", TypingFeatures::completions);
        atPosition("signatureHelp", TypingFeatures::signatureHelp);
        atPosition("definition", NavigationFeatures::definition);
        atPosition("documentHighlight", NavigationFeatures::highlights);
        add("references", ReferenceParams.class, ReferenceParams::getTextDocument, NavigationFeatures::references);
        add(
                "documentSymbol",
                DocumentSymbolParams.class,
                DocumentSymbolParams::getTextDocument,
                (target, request) -> OutlineFeatures.symbols(target));
        add(
                "foldingRange",
                FoldingRangeRequestParams.class,
                FoldingRangeRequestParams::getTextDocument,
                (target, request) -> OutlineFeatures.folds(target));
        add(
                "semanticTokens/full",
                SemanticTokensParams.class,
                SemanticTokensParams::getTextDocument,
                (target, request) -> TokenFeature.tokens(target));
        atPosition("prepareRename", EditingFeatures::prepareRename);
        add("rename", RenameParams.class, RenameParams::getTextDocument, EditingFeatures::rename);
        add("codeAction", CodeActionParams.class, CodeActionParams::getTextDocument, EditingFeatures::quickFixes);
        add(
                "formatting",
                DocumentFormattingParams.class,
                DocumentFormattingParams::getTextDocument,
                (target, request) -> EditingFeatures.format(target));
    }

    private void atPosition(String method, Feature<TextDocumentPositionParams> feature) {
        add(method, TextDocumentPositionParams.class, TextDocumentPositionParams::getTextDocument, feature);
    }

    private <P> void add(
            String method, Class<P> type, Function<P, TextDocumentIdentifier> subject, Feature<P> feature) {
        add(method, type, subject, (document, request) -> CompletableFuture.completedFuture(null), feature);
    }

    private <P> void add(
            String method,
            Class<P> type,
            Function<P, TextDocumentIdentifier> subject,
            BiFunction<Document, P, CompletableFuture<?>> ready,
            Feature<P> feature) {
        router.onRequest("textDocument/" + method, type, request -> {
            Document document = documents
                    .find(Failures.required(subject.apply(request), "textDocument")
                            .getUri())
                    .orElse(null);
            if (document == null) {
                return CompletableFuture.completedFuture(null);
            }
            Revision revision = document.state().revision();
            return workers.<@Nullable Object>answer(
                    ready.apply(document, request),
                    () -> feature.answer(
                            new Target(
                                    document,
                                    revision,
                                    document.stateOf(revision).snapshot(),
                                    client),
                            request));
        });
    }
}
