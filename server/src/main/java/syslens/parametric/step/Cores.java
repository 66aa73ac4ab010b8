package syslens.parametric.step;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.Supplier;
import syslens.math.Budget;
import syslens.math.ball.Precision;

/** Shares independent work among the cores, under the caller's budget and at its working precision. */
final class Cores {
    private Cores() {}

    /** The results in the order of the items. If several fail, the failure is that of the first, as in a loop. */
    static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<Supplier<Supplier<R>>> tasks =
                items.stream().map(item -> portable(() -> work.apply(item))).toList();
        List<Supplier<R>> outcomes = tasks.parallelStream().map(Supplier::get).toList();
        return outcomes.stream().map(Supplier::get).toList();
    }

    /** Starts work on another core. Asking for the result waits for it, or does the work if no core has been free. */
    static <R> Supplier<R> start(Supplier<R> work) {
        ForkJoinTask<Supplier<R>> task = ForkJoinTask.adapt(portable(work)::get).fork();
        return () -> task.join().get();
    }

    /** A task for any thread. Its outcome gives the result, or throws the very exception, which a pool would copy. */
    private static <R> Supplier<Supplier<R>> portable(Supplier<R> work) {
        Budget budget = Budget.current();
        int bits = Precision.bits();
        return () -> {
            try {
                R result = budget.run(() -> Precision.with(bits, work));
                return () -> result;
            } catch (RuntimeException failure) {
                return () -> {
                    throw failure;
                };
            }
        };
    }
}
