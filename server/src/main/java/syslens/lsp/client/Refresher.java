package syslens.lsp.client;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import syslens.lsp.wire.Workers;

/** Tells the editor to fetch hints, lenses and tokens again. That affects every open file, so calls are coalesced. */
public final class Refresher {
    private static final Duration GATHERING = Duration.ofMillis(40);

    private final Client client;
    private final Workers workers;
    private final AtomicBoolean pending = new AtomicBoolean();

    public Refresher(Client client, Workers workers) {
        this.client = client;
        this.workers = workers;
    }

    /** Call when results or settings have changed; after a mere edit, the editor asks by itself. */
    public void request() {
        if (pending.compareAndSet(false, true)) {
            workers.later(GATHERING, this::send);
        }
    }

    private void send() {
        pending.set(false);
        sendIf(Ability.REFRESH_INLAY_HINTS, "workspace/inlayHint/refresh");
        sendIf(Ability.REFRESH_CODE_LENSES, "workspace/codeLens/refresh");
        sendIf(Ability.REFRESH_SEMANTIC_TOKENS, "workspace/semanticTokens/refresh");
    }

    private void sendIf(Ability ability, String method) {
        if (client.can(ability)) {
            client.ask(method, null);
        }
    }
}
