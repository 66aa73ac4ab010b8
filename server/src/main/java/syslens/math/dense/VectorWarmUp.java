package syslens.math.dense;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Decides when the vector kernel may be used. Until the optimising compiler has reached it, it is hundreds of times
 * slower than the plain loop, so a background thread exercises it until it is measurably fast.
 */
final class VectorWarmUp {
    private static final int ROWS = 13;
    private static final int INNER = 70;
    private static final int COLUMNS = 35;
    private static final long COMPILED_NANOS = ROWS * INNER * COLUMNS / 2;
    private static final int BUSY_ROUNDS = 150;
    private static final int ROUNDS = 5_000;
    private static final long PAUSE_NANOS = 2_000_000;

    /** On a busy machine the compiler may take minutes, and giving up would leave the plain loop for good. */
    private static final long PATIENT_PAUSE_NANOS = 50_000_000;

    private static final long LONGEST_WAIT_MILLIS = 1_500;

    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static final CompletableFuture<Boolean> WAITED = new CompletableFuture<>();
    private static volatile boolean ready;

    private VectorWarmUp() {}

    /** Whether the kernel is fast now, or, if asked to {@code wait}, within a short time of {@link #start}. */
    static boolean isReady(boolean wait) {
        return ready || (wait && WAITED.join());
    }

    static void start() {
        if (STARTED.get() || STARTED.getAndSet(true)) {
            return;
        }
        if (!ErrorFree.FUSED
                || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            WAITED.complete(false);
            return;
        }
        Thread thread = new Thread(VectorWarmUp::exercise, "syslens-vector-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void exercise() {
        WAITED.completeOnTimeout(false, LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS);
        double[] a = new double[ROWS * INNER];
        double[] b = new double[INNER * COLUMNS];
        double[] c = new double[ROWS * COLUMNS];
        for (int round = 0; round < ROUNDS && !ready; round++) {
            long start = System.nanoTime();
            VectorProduct.addStrip(a, b, c, ROWS, INNER, COLUMNS, 0, COLUMNS);
            ready = System.nanoTime() - start < COMPILED_NANOS;
            if (round >= BUSY_ROUNDS) {
                // The compiler has been asked by now, and needs the core more than this thread does.
                LockSupport.parkNanos(WAITED.isDone() ? PATIENT_PAUSE_NANOS : PAUSE_NANOS);
            }
        }
        WAITED.complete(ready);
    }
}
