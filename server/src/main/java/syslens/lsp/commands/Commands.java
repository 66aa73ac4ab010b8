package syslens.lsp.commands;

import com.google.gson.JsonElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import syslens.lsp.client.Client;
import syslens.lsp.client.Json;
import syslens.lsp.documents.Document;
import syslens.lsp.documents.Documents;
import syslens.lsp.documents.Revision;
import syslens.lsp.wire.Failures;
import syslens.lsp.wire.Router;
import syslens.lsp.wire.Workers;

/** The table of the commands of {@code workspace/executeCommand}. */
public final class Commands {
    /** The command of every code lens. */
    public static final String SHOW = "syslens.show";

    private final Map<String, Command> table = new LinkedHashMap<>();
    private final Documents documents;
    private final Workers workers;

    /** @param prepare runs as the command arrives; the work follows when its future completes, unless with false */
    private record Command(Function<Document, CompletableFuture<Boolean>> prepare, Work work) {}

    private interface Work {
        @Nullable
        Object answer(Invocation invocation);
    }

    public Commands(Documents documents, Client client, Workers workers) {
        this.documents = documents;
        this.workers = workers;
        var evaluation = new EvaluationCommands(client);
        var show = new ShowCommands(client);
        var panel = new PanelCommands(client);
        table.put("syslens.evaluateFile", new Command(Document::evaluate, evaluation::evaluateFile));
        table.put("syslens.evaluateSelection", new Command(Document::evaluate, evaluation::evaluateSelection));
        table.put("syslens.copy", new Command(Document::evaluate, evaluation::copy));
        table.put("syslens.report", new Command(Document::evaluate, evaluation::report));
        table.put(SHOW, new Command(Document::evaluate, unanswered(show::show)));
        table.put("syslens.compare", new Command(Document::evaluate, unanswered(show::compare)));
        table.put("syslens.results", new Command(Commands::settle, panel::results));
        table.put("syslens.entries", new Command(Commands::settle, panel::entries));
        table.put("syslens.copyItem", new Command(Commands::settle, evaluation::copyItem));
        table.put("syslens.setParameter", new Command(document -> atOnce(), unanswered(panel::setParameter)));
        table.put("syslens.cancel", new Command(Commands::cancel, invocation -> null));
    }

    public List<String> names() {
        return List.copyOf(table.keySet());
    }

    public void route(Router router) {
        router.onRequest("workspace/executeCommand", JsonElement.class, request -> execute(Json.of(request)));
    }

    private CompletableFuture<?> execute(Json request) {
        String name = request.at("command").text().orElse("");
        Command command = table.get(name);
        if (command == null) {
            throw Failures.invalid("There is no command '" + name + "'.");
        }
        Arguments arguments = new Arguments(
                request.at("arguments").elements().stream().findFirst().orElse(Json.of(null)));
        Document document =
                documents.find(arguments.text("uri")).orElseThrow(() -> Failures.refusal("That file is not open."));
        Revision revision = document.state().revision();
        CompletableFuture<Boolean> prepared = command.prepare.apply(document);
        return workers.<@Nullable Object>command(prepared, cancelled -> {
            if (!prepared.join()) {
                throw new CancellationException();
            }
            return command.work.answer(new Invocation(document, revision, arguments, cancelled));
        });
    }

    /** Lets a quick evaluation finish, so that the panel does not flicker through its partial results. */
    private static CompletableFuture<Boolean> settle(Document document) {
        return document.settled(document.state().revision().text().length()).thenApply(ignored -> true);
    }

    private static CompletableFuture<Boolean> cancel(Document document) {
        document.cancel();
        return atOnce();
    }

    private static CompletableFuture<Boolean> atOnce() {
        return CompletableFuture.completedFuture(true);
    }

    private static Work unanswered(Consumer<Invocation> action) {
        return invocation -> {
            action.accept(invocation);
            return null;
        };
    }
}
