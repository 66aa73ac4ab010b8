package syslens.lsp.commands;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import syslens.lsp.client.Ability;
import syslens.lsp.client.Client;
import syslens.lsp.documents.DocumentState;
import syslens.lsp.documents.WorkspaceEdits;
import syslens.lsp.panel.Entry;
import syslens.lsp.panel.PanelData;
import syslens.lsp.panel.ViewData;
import syslens.lsp.wire.Failures;
import syslens.render.page.Views;
import syslens.syntax.Edit;
import syslens.syntax.tree.Statement;

/** The commands behind the results panel. */
record PanelCommands(Client client) {
    private static final long EDIT_PATIENCE_SECONDS = 30;

    PanelData results(Invocation invocation) {
        DocumentState state = invocation.document().state();
        return state.evaluation()
                .map(latest -> PanelData.of(state.status(), latest.parameters(), invocation.scenario(latest)))
                .orElseGet(() -> new PanelData(state.status(), List.of(), List.of()));
    }

    Map<String, ?> entries(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        return entry(invocation)
                .result()
                .flatMap(result -> Views.grid(
                        result, arguments.texts("path"), arguments.integer("row"), arguments.integer("column")))
                .map(ViewData::of)
                .orElseThrow(() -> Failures.refusal("That result is not a matrix."));
    }

    void setParameter(Invocation invocation) {
        String name = invocation.arguments().text("name");
        Statement.Parameter declaration = invocation.revision().file().statements().stream()
                .filter(Statement.Parameter.class::isInstance)
                .map(Statement.Parameter.class::cast)
                .filter(parameter -> parameter.name().text().equals(name))
                .findFirst()
                .orElseThrow(() -> Failures.refusal("The file declares no parameter '" + name + "'."));
        Edit edit =
                new Edit(declaration.nominal().span(), invocation.arguments().decimal("value"));
        if (!client.can(Ability.APPLY_EDIT) || !apply(invocation, edit)) {
            throw Failures.refusal("The editor did not accept the new value of '" + name + "'.");
        }
    }

    /** The entry that the argument {@code key} names, in the scenario of the arguments. */
    static Entry entry(Invocation invocation) {
        String key = invocation.arguments().text("key");
        return invocation
                .document()
                .state()
                .evaluation()
                .map(latest -> invocation.scenario(latest).entries().get(key))
                .orElseThrow(() -> Failures.refusal("That result is no longer there."));
    }

    private boolean apply(Invocation invocation, Edit edit) {
        var change = WorkspaceEdits.of(invocation.document(), invocation.revision(), List.of(edit), client);
        invocation.document().expectOwnEdit(true);
        boolean applied = client.request("workspace/applyEdit", new ApplyWorkspaceEditParams(change, "Set parameter"))
                .orTimeout(EDIT_PATIENCE_SECONDS, TimeUnit.SECONDS)
                .handle((answer, failure) ->
                        failure == null && answer.at("applied").flag(false))
                .join();
        if (!applied) {
            invocation.document().expectOwnEdit(false);
        }
        return applied;
    }
}
