package syslens.lsp.client;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** Something that not every client can do, with the place where its {@code initialize} request says so. */
public enum Ability {
    MARKDOWN_HOVERS("capabilities.textDocument.hover.contentFormat"),
    MARKDOWN_COMPLETIONS("capabilities.textDocument.completion.completionItem.documentationFormat"),
    MARKDOWN_SIGNATURES("capabilities.textDocument.signatureHelp.signatureInformation.documentationFormat"),
    PARAMETER_OFFSETS(
            "capabilities.textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport"),
    SNIPPETS("capabilities.textDocument.completion.completionItem.snippetSupport"),
    RELATED_INFORMATION("capabilities.textDocument.publishDiagnostics.relatedInformation"),
    NESTED_SYMBOLS("capabilities.textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
    CODE_ACTIONS("capabilities.textDocument.codeAction.codeActionLiteralSupport"),
    PREPARE_RENAME("capabilities.textDocument.rename.prepareSupport"),
    APPLY_EDIT("capabilities.workspace.applyEdit"),
    VERSIONED_EDITS("capabilities.workspace.workspaceEdit.documentChanges"),
    CONFIGURATION("capabilities.workspace.configuration"),
    WATCH_CONFIGURATION("capabilities.workspace.didChangeConfiguration.dynamicRegistration"),
    WATCH_FILES("capabilities.workspace.didChangeWatchedFiles.dynamicRegistration"),
    REFRESH_INLAY_HINTS("capabilities.workspace.inlayHint.refreshSupport"),
    REFRESH_CODE_LENSES("capabilities.workspace.codeLens.refreshSupport"),
    REFRESH_SEMANTIC_TOKENS("capabilities.workspace.semanticTokens.refreshSupport"),
    PROGRESS("capabilities.window.workDoneProgress"),
    SHOW_DOCUMENT("capabilities.window.showDocument.support"),
    /** Has a results panel: takes the {@code syslens/} notifications, and presents the answers of commands itself. */
    PANEL("initializationOptions.panel");

    private final String path;

    Ability(String path) {
        this.path = path;
    }

    static Set<Ability> declaredIn(Json initialize) {
        return Arrays.stream(values())
                .filter(ability -> isDeclared(initialize.at(ability.path)))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The protocol declares an ability by a flag, by an object, or by a list of markup kinds. */
    private static boolean isDeclared(Json declaration) {
        return declaration.flag(declaration.element().isJsonObject())
                || declaration.texts().contains("markdown");
    }
}
