package syslens.lsp.commands;

import java.util.List;
import java.util.stream.Collectors;
import syslens.eval.Result;
import syslens.lsp.client.Ability;
import syslens.lsp.client.Client;
import syslens.lsp.panel.Entry;
import syslens.lsp.wire.Failures;
import syslens.render.export.Code;
import syslens.render.page.HtmlReport;
import syslens.render.typeset.Latex;
import syslens.syntax.Diagnostic;

/** The commands that answer with results as text. */
record EvaluationCommands(Client client) {
    /** The answer of the two commands that evaluate. */
    record Printout(String summary, String text) {}

    Printout evaluateFile(Invocation invocation) {
        Printout printout = print(Entry.all(invocation.evaluation()));
        tellUser(invocation.document().name() + ": " + printout.summary());
        return printout;
    }

    Printout evaluateSelection(Invocation invocation) {
        Printout printout = print(Selections.entries(invocation));
        tellUser(printout.text());
        return printout;
    }

    String report(Invocation invocation) {
        return HtmlReport.of(invocation.document().name(), invocation.evaluation());
    }

    String copy(Invocation invocation) {
        return copy(invocation, Selections.one(invocation));
    }

    String copyItem(Invocation invocation) {
        return copy(invocation, PanelCommands.entry(invocation));
    }

    private static String copy(Invocation invocation, Entry entry) {
        Result result =
                entry.result().orElseThrow(() -> Failures.refusal("There is no value to copy: " + entry.text()));
        return switch (invocation.arguments().text("format")) {
            case "latex" -> Latex.document(entry.title(), result);
            case "matlab" -> Code.matlab(entry.title(), result);
            case "numpy" -> Code.numpy(entry.title(), result);
            case "sys" -> Code.sys(entry.title(), result);
            default -> throw Failures.invalid("The format must be latex, matlab, numpy or sys.");
        };
    }

    /** Most editors ignore the answer of a command. */
    private void tellUser(String message) {
        if (!client.can(Ability.PANEL)) {
            client.showMessage(message);
        }
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static Printout print(List<Entry> entries) {
        long results =
                entries.stream().filter(entry -> entry.result().isPresent()).count();
        long errors = entries.stream()
                .flatMap(entry -> entry.problems().stream())
                .filter(Diagnostic::isError)
                .count();
        String summary = count(results, "result") + (errors == 0 ? "" : ", " + count(errors, "error"));
        return new Printout(summary, entries.stream().map(Entry::text).collect(Collectors.joining("\n\n")));
    }
}
