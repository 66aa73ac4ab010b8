package syslens.ide.results;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import syslens.control.LinearSystem;
import syslens.control.SystemSummary;
import syslens.eval.Evaluation;
import syslens.eval.Parameter;
import syslens.eval.value.Value;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.render.value.Summary;
import syslens.render.value.Systems;

/**
 * The poles and transfer functions that the hovers of one document show. They are found in the background after each
 * evaluation, so that a hover finds them ready. Those of a very large system are found only once a hover asks.
 */
public final class SystemSummaries {
    private static final int MOST_STATES_UNASKED = 400;
    private static final Duration TIME_LIMIT = Duration.ofMinutes(1);
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final long POLLING_MS = 20;

    private final Executor background;
    private final Duration patience;
    private final Map<Value, Job> jobs = new IdentityHashMap<>();

    public SystemSummaries(Executor background) {
        this(background, PATIENCE);
    }

    /** @param patience how long a hover waits for a summary before it goes without */
    public SystemSummaries(Executor background, Duration patience) {
        this.background = background;
        this.patience = patience;
    }

    /** Starts on the systems of an evaluation, one after another, and abandons all others. */
    public synchronized void prepare(Evaluation evaluation) {
        Map<Value, Job> kept = new IdentityHashMap<>();
        evaluation.outcomes().stream()
                .flatMap(outcome -> outcome.results().stream())
                .map(named -> named.result().value())
                .forEach(value -> job(value, evaluation.parameters()).ifPresent(job -> kept.put(value, job)));
        jobs.keySet().removeAll(kept.keySet());
        clear();
        jobs.putAll(kept);
        List<Job> waiting = new ArrayList<>(kept.values());
        background.execute(() -> waiting.forEach(Job::runIfModest));
    }

    /** Abandons all work. */
    public synchronized void clear() {
        jobs.values().forEach(job -> job.task.cancel(false));
        jobs.clear();
    }

    /** The summary of a value that serves as a system. If that takes too long it has only the sizes, and says so. */
    Optional<Summary> of(Value value, List<Parameter> parameters) {
        return job(value, parameters).map(job -> {
            if (!job.task.isDone()) {
                background.execute(job.task);
            }
            return job.await(patience).orElseGet(job::pending);
        });
    }

    private synchronized Optional<Job> job(Value value, List<Parameter> parameters) {
        Job known = jobs.get(value);
        Optional<LinearSystem> system = known == null ? Systems.of(value) : Optional.of(known.system);
        return system.map(found -> {
            Map<String, Real> nominals = Systems.nominals(found, parameters);
            if (known != null && known.nominals.equals(nominals)) {
                return known;
            }
            if (known != null) {
                known.task.cancel(false);
            }
            Job job = new Job(found, nominals);
            jobs.put(value, job);
            return job;
        });
    }

    /** The work on one system. It is done once, by the first thread to run its task. */
    private static final class Job {
        private final LinearSystem system;
        private final Map<String, Real> nominals;
        private final FutureTask<Summary> task = new FutureTask<>(this::summarise);

        Job(LinearSystem system, Map<String, Real> nominals) {
            this.system = system;
            this.nominals = nominals;
        }

        void runIfModest() {
            if (!task.isDone() && SystemSummary.Outline.of(system).states() <= MOST_STATES_UNASKED) {
                task.run();
            }
        }

        private Summary summarise() {
            return new Budget(TIME_LIMIT, task::isCancelled).run(() -> Summary.of(system, nominals));
        }

        /** Waits in short steps, so that a cancelled hover frees its thread. */
        Optional<Summary> await(Duration patience) {
            Budget waiting = new Budget(patience, task::isCancelled);
            while (true) {
                try {
                    return Optional.of(task.get(POLLING_MS, TimeUnit.MILLISECONDS));
                } catch (TimeoutException | CancellationException unfinished) {
                    Budget.check();
                    if (waiting.isSpent()) {
                        return Optional.empty();
                    }
                } catch (InterruptedException interrupted) {
                    Thread.currentThread().interrupt();
                    return Optional.empty();
                } catch (ExecutionException failure) {
                    throw new IllegalStateException("The summary of a system failed.", failure.getCause());
                }
            }
        }

        Summary pending() {
            return Summary.withoutPoles(system, "Its poles are being found: hover again in a moment.");
        }
    }
}
