package syslens.lsp.wire;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import syslens.math.Budget;

/** The server's threads. Quick requests have their own, so that none of them waits behind an evaluation. */
public final class Workers implements AutoCloseable {
    private static final long STACK_BYTES = 64L << 20;
    private static final Duration QUICK_LIMIT = Duration.ofSeconds(20);

    /** Commands are bounded by the time limits of the statements that they evaluate. */
    private static final Duration COMMAND_LIMIT = Duration.ofDays(1);

    private final ExecutorService quick = pool("request", 4);
    private final ExecutorService commands = pool("command", 8);
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, threads("timer"), new ThreadPoolExecutor.DiscardPolicy());

    /** Work that has been put off. */
    public interface Pending {
        void cancel();
    }

    public Workers() {
        timer.setRemoveOnCancelPolicy(true);
    }

    /** A pool whose threads end when idle, and which drops work once it is shut down. */
    public static ExecutorService pool(String name, int size) {
        var pool = new ThreadPoolExecutor(
                size,
                size,
                20,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                threads(name),
                new ThreadPoolExecutor.DiscardPolicy());
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** Makes daemon threads with room for deeply nested expressions. */
    public static ThreadFactory threads(String name) {
        return work -> {
            Thread thread = new Thread(null, work, "syslens-" + name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Answers a quick request, once {@code ready} has completed in any way. No thread is held meanwhile. */
    public <T extends @Nullable Object> CompletableFuture<T> answer(CompletableFuture<?> ready, Supplier<T> work) {
        return submit(quick, ready, cancelled -> new Budget(QUICK_LIMIT, cancelled).run(work));
    }

    /** Answers a request that may itself evaluate. Its work is given a test of whether the request was cancelled. */
    public <T extends @Nullable Object> CompletableFuture<T> command(
            CompletableFuture<?> ready, Function<BooleanSupplier, T> work) {
        return submit(
                commands, ready, cancelled -> new Budget(COMMAND_LIMIT, cancelled).run(() -> work.apply(cancelled)));
    }

    /** For long work that no request waits for. */
    public Executor background() {
        return commands;
    }

    /** Runs short work in the background after a delay, unless it is cancelled first. */
    public Pending later(Duration delay, Runnable work) {
        Future<?> scheduled = timer.schedule(
                () -> quick.execute(() -> Failures.logging(work)), delay.toNanos(), TimeUnit.NANOSECONDS);
        return () -> scheduled.cancel(false);
    }

    @Override
    public void close() {
        timer.shutdownNow();
        quick.shutdown();
        commands.shutdown();
    }

    /** Cancelling the returned future stops the work at its next {@link Budget#check()}, and leaves {@code ready} alone. */
    private static <T extends @Nullable Object> CompletableFuture<T> submit(
            Executor executor, CompletableFuture<?> ready, Function<BooleanSupplier, T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Runnable run = () -> {
            try {
                if (!answer.isDone()) {
                    answer.complete(work.apply(answer::isDone));
                }
            } catch (RuntimeException | Error failure) {
                answer.completeExceptionally(Failures.toResponse(failure));
            }
        };
        ready.whenComplete((value, failure) -> executor.execute(run));
        return answer;
    }
}
