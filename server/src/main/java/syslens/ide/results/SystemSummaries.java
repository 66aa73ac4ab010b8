package syslens.ide.results;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import syslens.control.LinearSystem;
import syslens.control.SystemSummary;
import syslens.eval.Parameter;
import syslens.math.Budget;
import syslens.math.ball.Scalar;
import syslens.math.formula.Formula;

/**
 * Finds the poles and transfer functions that hovers show, in the background, and remembers the last few. A hover waits
 * briefly for them and otherwise goes without; a later one finds them ready. Asking for another system stops the work.
 */
public final class SystemSummaries {
    private static final int REMEMBERED = 4;
    private static final Duration TIME_LIMIT = Duration.ofMinutes(1);
    private static final Duration WAIT = Duration.ofMillis(400);

    /** A small system takes milliseconds once the code is loaded, so its hover may as well wait for that. */
    private static final Duration WAIT_IF_SMALL = Duration.ofSeconds(3);

    private record Job(LinearSystem system, List<Parameter> parameters, CompletableFuture<SystemSummary> summary) {}

    private final Executor background;
    private final Deque<Job> jobs = new ArrayDeque<>();

    public SystemSummaries(Executor background) {
        this.background = background;
    }

    /** While the work goes on, it has only the sizes, and says so. */
    SystemSummary of(LinearSystem system, List<Parameter> declared) {
        List<String> symbols = system.symbols();
        List<Parameter> used = declared.stream()
                .filter(parameter -> symbols.contains(parameter.name()))
                .toList();
        SystemSummary.Outline outline = SystemSummary.Outline.of(system);
        Duration patience = outline.isQuick() ? WAIT_IF_SMALL : WAIT;
        try {
            return job(system, used).summary.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | CancellationException unfinished) {
            return pending(outline);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return pending(outline);
        } catch (ExecutionException failure) {
            throw new IllegalStateException("The summary of a system failed.", failure.getCause());
        }
    }

    private static SystemSummary pending(SystemSummary.Outline outline) {
        String notice = "Its poles are being found: hover again in a moment.";
        return new SystemSummary(outline, Optional.empty(), OptionalInt.empty(), Optional.empty(), Optional.of(notice));
    }

    private synchronized Job job(LinearSystem system, List<Parameter> parameters) {
        for (Job job : jobs) {
            if (job.system == system && job.parameters.equals(parameters)) {
                return job;
            }
        }
        jobs.removeIf(job -> job.summary.cancel(false));
        if (jobs.size() == REMEMBERED) {
            jobs.removeFirst();
        }
        Job job = new Job(system, parameters, new CompletableFuture<>());
        jobs.add(job);
        job.summary.completeAsync(() -> summarize(job), background);
        return job;
    }

    private static SystemSummary summarize(Job job) {
        Map<String, Formula> nominals = new HashMap<>();
        job.parameters.forEach(parameter -> nominals.put(parameter.name(), Formula.of(Scalar.of(parameter.nominal()))));
        return new Budget(TIME_LIMIT, job.summary::isCancelled).run(() -> SystemSummary.of(job.system, nominals));
    }
}
