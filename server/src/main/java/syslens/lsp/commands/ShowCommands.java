package syslens.lsp.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import syslens.eval.Evaluation;
import syslens.eval.value.PlotValue;
import syslens.ide.CodeLenses;
import syslens.lsp.client.Ability;
import syslens.lsp.client.Client;
import syslens.lsp.panel.Entry;
import syslens.lsp.panel.Scenario;
import syslens.lsp.wire.Failures;
import syslens.render.page.HtmlReport;

/** The commands that show a value which is not in the file, in the best way that the editor has. */
record ShowCommands(Client client) {
    void show(Invocation invocation) {
        show(invocation, invocation.arguments().text("expression"));
    }

    void compare(Invocation invocation) {
        int offset = invocation.revision().offset(invocation.arguments().position("position"));
        show(
                invocation,
                CodeLenses.comparisonAt(invocation.state().snapshot(), offset)
                        .orElseThrow(() ->
                                Failures.refusal("Put the cursor on a call of expm or resolvent, or in a system.")));
    }

    private void show(Invocation invocation, String expression) {
        if (client.can(Ability.PANEL)) {
            client.tell("syslens/show", Map.of("uri", invocation.document().uri(), "expression", expression));
            return;
        }
        Scenario scenario = invocation.withExpression(expression);
        Entry entry = scenario.added().get(expression);
        if (entry == null) {
            throw Failures.invalid("The expression is empty.");
        }
        boolean isPlot = entry.result()
                .filter(result -> result.value() instanceof PlotValue)
                .isPresent();
        if (isPlot && client.can(Ability.SHOW_DOCUMENT)) {
            openInBrowser(HtmlReport.of(invocation.document().name(), lastStatementOf(scenario.evaluation())));
        } else {
            client.showMessage(entry.text());
        }
    }

    private static Evaluation lastStatementOf(Evaluation whole) {
        var last = whole.outcomes().get(whole.outcomes().size() - 1);
        return new Evaluation(whole.file(), whole.names(), List.of(last), whole.parameters());
    }

    private void openInBrowser(String page) {
        try {
            Path file = Files.writeString(Files.createTempFile("syslens-", ".html"), page);
            file.toFile().deleteOnExit();
            client.ask("window/showDocument", Map.of("uri", file.toUri().toString(), "external", true));
        } catch (IOException failure) {
            throw Failures.refusal("The plot could not be written to a temporary file: " + failure.getMessage());
        }
    }
}
