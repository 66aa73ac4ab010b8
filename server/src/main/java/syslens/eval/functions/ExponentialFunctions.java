package syslens.eval.functions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.control.LinearSystem;
import syslens.control.Series;
import syslens.control.StateSpace;
import syslens.control.response.Responses;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.expm.Comparison;
import syslens.expm.Exponential;
import syslens.expm.ExponentialMethod;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;
import syslens.pencil.Weierstrass;

/** {@code expm} and {@code compare}. */
final class ExponentialFunctions {
    private ExponentialFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("expm")
                        .signature("expm(M)", "expm(A, T)", "expm(sys, T)")
                        .documentation("""
                                The matrix exponential, with a proven bound. `expm(A*t)` is a closed form. \
                                `expm(sys, T)` is the transition matrix from `x(0-)` to `x(T)`, also for a singular `E`, \
                                and `expm(A, T)` is that of `x' = A x`. `T` is a number, `t`, or a vector of times. \
                                Under `pade` or `eigenseries` the result keeps its parameters.""")
                        .example("expm([0 1; -2 -3] * 0.5)\nexpm([0 1; -5 -2] * t)")
                        .methods(ExponentialOptions.names())
                        .body(ExponentialFunctions::exponential),
                MethodComparison.builtin());
    }

    private static Value exponential(Call call) {
        ExponentialMethod method = ExponentialOptions.method(call).orElse(Exponential.AUTO);
        Operand subject = method.keepsParameters() ? call.get(0) : call.get(0).atNominal();
        if (call.count() == 1) {
            if (subject.value() instanceof SystemValue) {
                throw subject.error(
                        "wrong-type", "A system has a transition matrix for each time: write expm(sys, T).");
            }
            return ofFormulas(call, method, subject.squareFormulas());
        }
        Operand time = method.keepsParameters() ? call.get(1) : call.get(1).atNominal();
        Optional<FormulaMatrix> generator = generator(subject);
        boolean isFormula = !time.formulas().symbols().isEmpty();
        if (generator.isPresent()
                && (isFormula
                        || (!generator.get().symbols().isEmpty()
                                && time.formulas().isScalar()))) {
            return ofFormulas(call, method, generator.get().multiply(time.formula()));
        }
        if (!time.variables().isEmpty()) {
            return transitionFormula(
                    call, method, subject.numericSystem(), time.atNominal().formula());
        }
        Comparison.Question question = atAnyTime(subject);
        if (time.matrix().isScalar()) {
            return Value.of(call.account(question.answer(method, time.real(), call.digits())));
        }
        return series(call, method, question, time.reals());
    }

    private static Value ofFormulas(Call call, ExponentialMethod method, FormulaMatrix matrix) {
        Optional<Matrix> numbers = matrix.numeric();
        if (numbers.isPresent()) {
            return Value.of(call.account(method.apply(numbers.get(), call.digits())));
        }
        return Value.of(
                call.account(method.formula(matrix, ExponentialOptions.domain(call, matrix.symbols()), call.digits())));
    }

    /** The A of {@code x' = A x}, for a matrix, or a continuous system whose E is the identity or has parameters. */
    static Optional<FormulaMatrix> generator(Operand subject) {
        if (!subject.isSystem()) {
            if (!subject.variables().isEmpty()) {
                throw subject.expected("a constant matrix or a system");
            }
            return Optional.of(subject.squareFormulas());
        }
        StateSpace system = subject.system().realization();
        if (system.isDiscrete()) {
            return Optional.empty();
        }
        if (system.e().isIdentity()) {
            return Optional.of(system.a());
        }
        boolean hasParameters =
                !system.e().symbols().isEmpty() || !system.a().symbols().isEmpty();
        return hasParameters && !FormulaAlgebra.determinant(system.e()).mayBeZero()
                ? Optional.of(FormulaAlgebra.solve(system.e(), system.a()))
                : Optional.empty();
    }

    /** The transition matrix of a matrix or a system, at the nominal values of its parameters. */
    static Comparison.Question atAnyTime(Operand subject) {
        Optional<Matrix> generator = generator(subject.atNominal()).flatMap(FormulaMatrix::numeric);
        if (generator.isPresent()) {
            return (method, time, digits) -> method.apply(generator.get(), time, digits);
        }
        LinearSystem system = subject.numericSystem();
        return (method, time, digits) -> Responses.transition(system, time, digits, chosen(method));
    }

    private static Optional<ExponentialMethod> chosen(ExponentialMethod method) {
        return Optional.of(method).filter(given -> !given.equals(Exponential.AUTO));
    }

    private static Value series(Call call, ExponentialMethod method, Comparison.Question question, List<Real> times) {
        List<Computed<Matrix>> answers = times.stream()
                .map(time -> {
                    Budget.check();
                    return question.answer(method, time, call.digits());
                })
                .toList();
        call.by(method.name());
        answers.stream()
                .flatMap(answer -> answer.caveats().stream())
                .findFirst()
                .ifPresent(caveat -> call.warn(caveat.code(), caveat.message()));
        return new SeriesValue(
                new Series("t", times, answers.stream().map(Computed::value).toList()));
    }

    /** For a discrete or descriptor system. A chosen method finds the exponential of the finite modes. */
    private static Value transitionFormula(Call call, ExponentialMethod method, LinearSystem system, Formula time) {
        if (chosen(method).isEmpty()) {
            return Value.of(call.account(Responses.transitionFormula(system, call.digits()))
                    .substitute(Map.of(Laplace.TIME, time)));
        }
        if (system.isDiscrete()) {
            throw call.error(
                    ExponentialMethod.PRECONDITION,
                    "The method " + method.name() + " finds an exponential, and a discrete system needs none.");
        }
        Weierstrass.Part finite = Weierstrass.of(system.numeric().pencil()).finite();
        Matrix projection = finite.equations().multiply(system.numeric().e());
        FormulaMatrix argument = FormulaMatrix.of(finite.dynamics()).multiply(time);
        FormulaMatrix inner = argument.symbols().isEmpty()
                ? FormulaMatrix.identity(argument.rows())
                : call.account(
                        method.formula(argument, ExponentialOptions.domain(call, time.symbols()), call.digits()));
        return Value.of(FormulaMatrix.of(finite.states()).multiply(inner).multiply(FormulaMatrix.of(projection)));
    }
}
