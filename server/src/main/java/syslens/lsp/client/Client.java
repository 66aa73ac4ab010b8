package syslens.lsp.client;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.jspecify.annotations.Nullable;
import syslens.lsp.wire.Failures;
import syslens.render.hover.HoverStyle;
import syslens.render.plot.Theme;

/** The editor. Nothing here waits for it: an answer arrives later, on the thread that reads messages. */
public final class Client {
    private static final String SECTION = "syslens";

    private final Endpoint remote;
    private volatile Set<Ability> abilities = Set.of();
    private volatile boolean trusted = true;
    private volatile Theme theme = Theme.UNKNOWN;
    private volatile Settings initialSettings = Settings.defaultsFor("");
    private volatile Settings settings = initialSettings;

    public Client(Endpoint remote) {
        this.remote = remote;
    }

    /** Reads the parameters of the {@code initialize} request. */
    public void introduce(Json initialize) {
        Json options = initialize.at("initializationOptions");
        abilities = Ability.declaredIn(initialize);
        trusted = options.at("trusted").flag(true);
        setTheme(options);
        initialSettings = Settings.defaultsFor(
                        initialize.at("clientInfo.name").text().orElse(""))
                .with(options.at(SECTION));
        settings = initialSettings;
    }

    public boolean can(Ability ability) {
        return abilities.contains(ability);
    }

    /** Whether models may read data files. It is fixed at launch, and no setting of a workspace can change it. */
    public boolean isTrusted() {
        return trusted;
    }

    public HoverStyle hoverStyle() {
        boolean markdown = can(Ability.MARKDOWN_HOVERS);
        return new HoverStyle(markdown, markdown && settings.hoverImages(), theme);
    }

    public void setTheme(Json holder) {
        theme = switch (holder.at("theme").text().orElse("")) {
            case "light" -> Theme.LIGHT;
            case "dark" -> Theme.DARK;
            default -> Theme.UNKNOWN;
        };
    }

    public Settings settings() {
        return settings;
    }

    /**
     * Takes the settings from a configuration that the client has sent, or else asks for them.
     *
     * @param changed is given the former settings, if the new ones differ
     */
    public void updateSettings(Json configuration, Consumer<Settings> changed) {
        Consumer<Json> adopt = section -> {
            Settings former = settings;
            settings = initialSettings.with(section);
            if (!settings.equals(former)) {
                changed.accept(former);
            }
        };
        if (configuration.at(SECTION).isPresent()) {
            adopt.accept(configuration.at(SECTION));
        } else if (can(Ability.CONFIGURATION)) {
            var items = Map.of("items", List.of(Map.of("section", SECTION)));
            ask("workspace/configuration", items, answer -> answer.elements().forEach(adopt));
        }
    }

    /** Asks to be sent a notification, if the client lets servers register for it. */
    public void subscribe(Ability ability, String method, Object options) {
        if (can(ability)) {
            ask(
                    "client/registerCapability",
                    new RegistrationParams(List.of(new Registration(method, method, options))));
        }
    }

    public void showMessage(String message) {
        tell("window/showMessage", new MessageParams(MessageType.Info, message));
    }

    public void tell(String method, Object parameters) {
        remote.notify(method, parameters);
    }

    /** Sends a request whose answer does not matter. */
    public void ask(String method, @Nullable Object parameters) {
        ask(method, parameters, answer -> {});
    }

    /** Sends a request. If the client refuses it, nothing follows. */
    public void ask(String method, @Nullable Object parameters, Consumer<Json> then) {
        request(method, parameters).thenAccept(answer -> Failures.logging(() -> then.accept(answer)));
    }

    public CompletableFuture<Json> request(String method, @Nullable Object parameters) {
        return remote.request(method, parameters).thenApply(Json::of);
    }
}
