package syslens.lsp.client;

import java.util.Map;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The editor's indicator for one piece of long work. It appears only if the work outlasts {@link #show()}. */
public final class Progress {
    private static final long QUIET_NANOSECONDS = 50_000_000;

    private final Client client;
    private final String token;
    private final String title;
    private String message = "";
    private int percentage;
    private long lastSent;
    private boolean begun;
    private volatile boolean ended;

    /** @param token what the client will send to cancel the work */
    public Progress(Client client, String token, String title) {
        this.client = client;
        this.token = token;
        this.title = title;
    }

    public boolean hasEnded() {
        return ended;
    }

    public synchronized void show() {
        if (!ended && client.can(Ability.PROGRESS)) {
            client.ask("window/workDoneProgress/create", Map.of("token", token), answer -> begin());
        }
    }

    public synchronized void report(String newMessage, int newPercentage) {
        boolean worthSending = newPercentage != percentage || System.nanoTime() - lastSent > QUIET_NANOSECONDS;
        message = newMessage;
        percentage = newPercentage;
        if (begun && !ended && worthSending) {
            var report = new WorkDoneProgressReport();
            report.setMessage(message);
            report.setPercentage(percentage);
            send(report);
        }
    }

    public synchronized void end() {
        if (begun && !ended) {
            send(new WorkDoneProgressEnd());
        }
        ended = true;
    }

    private synchronized void begin() {
        var begin = new WorkDoneProgressBegin();
        begin.setTitle(title);
        begin.setCancellable(true);
        begin.setMessage(message);
        begin.setPercentage(percentage);
        send(begin);
        begun = true;
        // The client holds on to a token that it has created until it sees its end.
        if (ended) {
            send(new WorkDoneProgressEnd());
        }
    }

    private void send(WorkDoneProgressNotification value) {
        lastSent = System.nanoTime();
        client.tell("$/progress", new ProgressParams(Either.forLeft(token), Either.forLeft(value)));
    }
}
