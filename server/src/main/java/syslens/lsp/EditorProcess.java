package syslens.lsp;

import java.time.Duration;
import syslens.lsp.wire.Workers;

/** Notices the death of the editor even if another process keeps the server's input open. */
final class EditorProcess {
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    private EditorProcess() {}

    /** A process that cannot be seen from here, as from inside a container, is not watched. */
    static void watch(long processId, Workers workers, Runnable died) {
        ProcessHandle.of(processId).ifPresent(editor -> poll(editor, workers, died));
    }

    private static void poll(ProcessHandle editor, Workers workers, Runnable died) {
        if (editor.isAlive()) {
            workers.later(INTERVAL, () -> poll(editor, workers, died));
        } else {
            died.run();
        }
    }
}
