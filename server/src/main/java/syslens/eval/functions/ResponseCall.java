package syslens.eval.functions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.Series;
import syslens.control.StateSpace;
import syslens.control.response.Input;
import syslens.control.response.ResponsePlot;
import syslens.control.response.Responses;
import syslens.control.response.Simulation;
import syslens.eval.Failure;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.InitialStates;
import syslens.eval.builtin.Operand;
import syslens.eval.value.NumberValue;
import syslens.eval.value.PlotValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.Value;
import syslens.expm.ExponentialMethod;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.formula.FormulaMatrix;
import syslens.syntax.Diagnostic;
import syslens.syntax.Severity;
import syslens.syntax.Span;

/** One call for a response: reads its system, state and times, and reports what happens at time 0. */
final class ResponseCall {
    private static final int MOST_POINTS = 250_000;

    private final Call call;
    private final Optional<Operand> state;
    private final LinearSystem system;

    /** @param state the argument that takes the place of the system's x0, unless it is {@code []} */
    ResponseCall(Call call, Optional<Operand> state) {
        this.call = call;
        this.state = state.filter(given -> !given.matrix().isEmpty());
        LinearSystem own = call.get(0).numericSystem();
        system = this.state
                .<LinearSystem>map(given -> startingFrom(own.realization(), given))
                .orElse(own);
    }

    private static StateSpace startingFrom(StateSpace system, Operand state) {
        return Failure.locating(state.span(), () -> system.withInitialState(FormulaMatrix.of(state.matrix())));
    }

    LinearSystem system() {
        return system;
    }

    /** The response in the form that the time argument asks for. */
    Value to(Input input, Optional<Operand> time) {
        if (time.isEmpty()) {
            return call.outputs() > 1
                    ? table(account(ResponsePlot.samples(system, input, method())))
                    : new PlotValue(account(ResponsePlot.of(system, input, method())));
        }
        if (!time.get().variables().isEmpty()) {
            Computed<FormulaMatrix> formulas = method().map(chosen -> Responses.formula(
                            system, input, chosen, ExponentialOptions.domain(call, List.of("t")), call.digits()))
                    .orElseGet(() -> Responses.closedForm(system, input, call.digits()));
            return Value.of(inTime(account(formulas), time.get()));
        }
        List<Real> times = points(time.get());
        if (times.isEmpty()) {
            throw time.get().expected("a time, or a vector of times");
        }
        return value(account(Responses.over(system, input, times, call.digits(), method())));
    }

    /** The response to formulas in t, to constants, or to samples. */
    Value toSignal(Operand signal, Optional<Operand> time, Simulation.Hold hold) {
        Operand input = signal.atNominal();
        if (input.isSystem() || !Set.of("t").containsAll(input.variables())) {
            throw input.expected("samples, or a formula in t");
        }
        FormulaMatrix entries = input.formulas();
        Optional<List<Real>> times = time.filter(given -> given.variables().isEmpty())
                .map(ResponseCall::points)
                .filter(all -> !all.isEmpty());
        long count = (long) entries.rows() * entries.columns();
        boolean sampled = input.value() instanceof NumberValue || input.value() instanceof SeriesValue;
        if (!sampled || (count == system.inputs() && Shapes.isVector(input.matrix()))) {
            return to(generated(input), time);
        }
        Matrix given = input.matrix();
        int length = times.map(List::size)
                .orElseGet(() -> given.columns() == system.inputs() ? given.rows() : given.columns());
        Limits.require(length, MOST_POINTS, "The number of samples");
        Matrix samples = given.rows() != length && given.columns() == length ? given.transpose() : given;
        List<Real> instants = times.or(() -> system.sampleTime()
                        .map(period -> IntStream.range(0, length)
                                .mapToObj(period::multiply)
                                .toList()))
                .orElseThrow(() -> call.error(
                        "bad-times", "Samples need their times: call it as lsim(sys, u, T), with a vector T."));
        return value(account(Simulation.of(system, samples, instants, hold, call.digits(), method())));
    }

    /** Times or frequencies. Too many are refused before any is read. */
    static List<Real> points(Operand given) {
        Matrix points = given.matrix();
        Limits.require((double) points.rows() * points.columns(), MOST_POINTS, "The number of points");
        return given.reals();
    }

    private Input generated(Operand input) {
        try {
            return Input.of(system, input.formulas().entries().toList());
        } catch (MathException refusal) {
            String advice = refusal.code().equals("no-closed-form")
                    ? " For any other input, give its samples at a vector of times."
                    : "";
            throw input.error(refusal.code(), refusal.getMessage() + advice);
        }
    }

    private Optional<ExponentialMethod> method() {
        return ExponentialOptions.method(call);
    }

    private static FormulaMatrix inTime(FormulaMatrix formulas, Operand time) {
        if (!time.variables().equals(Set.of("t"))) {
            throw time.expected("a time, a vector of times, or t");
        }
        return time.isSymbol("t")
                ? formulas
                : formulas.substitute(Map.of("t", time.atNominal().formula()));
    }

    private Value value(Series series) {
        if (call.outputs() > 1) {
            return table(series);
        }
        return series.points().size() == 1 ? Value.of(series.values().get(0)) : new SeriesValue(series);
    }

    /** MATLAB's outputs: a row for each time, with the outputs for one input after those for another; and the times. */
    private Value table(Series series) {
        List<Matrix> values = series.values();
        int outputs = system.outputs();
        Matrix rows = Matrix.of(
                values.size(),
                outputs * values.get(0).columns(),
                (k, j) -> values.get(k).get(j % outputs, j / outputs));
        return call.several(
                Value.of(rows),
                Value.of(Matrix.column(series.points().stream().map(Scalar::of).toList())));
    }

    private <T> T account(Computed<T> response) {
        if (response.details().get(Responses.AFTER_JUMP) instanceof Matrix after) {
            reportJump(after, Severity.WARNING);
        }
        if (response.details().containsKey(Responses.IMPULSES)) {
            call.report(Diagnostic.info(
                    "impulsive-response",
                    "The response also has impulses at time 0. Their weights are in the detail 'impulses'.",
                    call.span()));
        }
        return call.account(response);
    }

    /** Says where the initial state jumps to, and offers to start from there. */
    void reportJump(Matrix after, Severity severity) {
        Optional<Span> given = state.map(Operand::span);
        call.report(InitialStates.jump(
                severity,
                system.numeric().x0(),
                after,
                given.orElse(call.span()),
                given.or(() -> call.get(0).fieldSpan("x0"))));
    }
}
