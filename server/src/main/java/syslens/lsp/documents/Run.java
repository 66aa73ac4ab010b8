package syslens.lsp.documents;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One evaluation of a document's own text, and the requests that wait for it to get far enough. */
final class Run {
    /** A request waits for a fresh result only while the evaluation is younger than this. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    enum Ending {
        FINISHED,
        /** A newer evaluation took its place. */
        SUPERSEDED,
        /** The user cancelled it, the document was closed, or it failed. */
        STOPPED
    }

    private final Revision revision;
    private final Instant start = Instant.now();
    private final CompletableFuture<Ending> ending = new CompletableFuture<>();
    private final NavigableMap<Integer, CompletableFuture<Void>> waiting = new TreeMap<>();
    private int reached;

    Run(Revision revision) {
        this.revision = revision;
    }

    Revision revision() {
        return revision;
    }

    Instant start() {
        return start;
    }

    CompletableFuture<Ending> ending() {
        return ending;
    }

    boolean hasEnded() {
        return ending.isDone();
    }

    /** Completes when all statements up to this offset have their outcome, or it is no use waiting any longer. */
    synchronized CompletableFuture<?> passing(int offset) {
        long left = PATIENCE.minus(Duration.between(start, Instant.now())).toMillis();
        if (offset < reached || left <= 0 || hasEnded()) {
            return CompletableFuture.completedFuture(null);
        }
        return waiting.computeIfAbsent(
                offset, key -> new CompletableFuture<Void>().completeOnTimeout(null, left, TimeUnit.MILLISECONDS));
    }

    /** Notes that every statement before this offset has its outcome. */
    synchronized void reach(int offset) {
        reached = offset;
        Map<Integer, CompletableFuture<Void>> passed = waiting.headMap(offset);
        passed.values().forEach(waiter -> waiter.complete(null));
        passed.clear();
    }

    void end(Ending how) {
        ending.complete(how);
        reach(Integer.MAX_VALUE);
    }
}
