package syslens.math;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The time that the current thread's computation may take, and whether anyone still wants it. Long loops call
 * {@link #check()}; outside {@link #run} there is no limit.
 */
public final class Budget {
    /** The code of the {@link MathException} that {@link #check()} throws when time is up. */
    public static final String TIME_LIMIT = "time-limit";

    private static final Budget UNLIMITED = new Budget(Duration.ofDays(36_500), () -> false);
    private static final ThreadLocal<Budget> CURRENT = ThreadLocal.withInitial(() -> UNLIMITED);

    private final long start = System.nanoTime();
    private final Duration limit;
    private final BooleanSupplier cancelled;

    /** A budget whose clock starts now. */
    public Budget(Duration limit, BooleanSupplier cancelled) {
        this.limit = limit;
        this.cancelled = cancelled;
    }

    /** This thread's budget, to hand to another thread that shares the work. */
    public static Budget current() {
        return CURRENT.get();
    }

    /** Runs {@code work} on this thread under this budget. */
    public <T> T run(Supplier<T> work) {
        Budget outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** The time left, for a method that can stop early with a weaker answer. Negative once time is up. */
    public Duration remaining() {
        return limit.minusNanos(System.nanoTime() - start);
    }

    /** A budget that ends after this fraction of the time left, so that a weaker answer can still be handed back. */
    public Budget share(double fraction) {
        return new Budget(Duration.ofNanos((long) (remaining().toNanos() * fraction)), cancelled);
    }

    /** Whether {@link #check()} would stop the computation, for a worker thread that must not throw. */
    public boolean isSpent() {
        return cancelled.getAsBoolean() || System.nanoTime() - start > limit.toNanos();
    }

    /**
     * Stops the computation if it should not go on. Costs about 30 ns.
     *
     * @throws CancellationException if the result is no longer wanted
     * @throws MathException with the code {@link #TIME_LIMIT} if time is up
     */
    public static void check() {
        Budget budget = CURRENT.get();
        if (budget.cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        if (System.nanoTime() - budget.start > budget.limit.toNanos()) {
            throw new MathException(
                    TIME_LIMIT, "This took longer than the limit of " + budget.limit.toMillis() / 1000.0 + " s.");
        }
    }
}
