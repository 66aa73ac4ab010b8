package syslens.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import syslens.eval.builtin.Builtin;
import syslens.eval.functions.Library;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.FormulaMatrix;
import syslens.syntax.Parser;
import syslens.syntax.Token;
import syslens.syntax.TokenKind;

/**
 * Adds to one number of a call an enclosure of zero whose midpoint is off by nearly its radius. The truth is the same as
 * before, so what is still certified must overlap the earlier result. A function that forgets a radius fails this.
 */
class VagueInputsTest {
    private static final String SETTING = """
            @method taylor(degree = 1)
            rough = expm(1e-3)
            nil = rough - exp(1e-3)
            """;
    private static final List<String> ZEROS = List.of("+nil", "-nil", "+1e-15*nil", "-1e4*nil");
    private static final int TRIES = 2 * Integer.getInteger("syslens.fuzz", 1);
    private static final EvaluationOptions HURRIED = EvaluationOptions.DEFAULTS.withTimeLimit(Duration.ofSeconds(5));
    private static final Scalar POINT = Scalar.of(Rational.of(7, 11));

    /** Functions whose answer is right at any scale. */
    private static final Set<String> FREE_IN_SCALE = Set.of("numden", "balance");

    private static final List<String> SYSTEMS = List.of(
            "tf([1 2], [1 1 4])",
            "tf([-2 1 3], [1 3 3 1])",
            "tf([1 1], [1 3 2])",
            "tf(4, [1 3 2 0])",
            "tf([1 0.2], [1 -1 0.5], 0.5)",
            "ss([-1 2; 0 -1], [0; 1], [1 0], 0)",
            "dss([-1 1; 1 -2], [0; 1], [1 1], 0, [1 0; 0 0])");

    private static final List<String> OF_SYSTEMS = List.of(
            "pole(#)",
            "zero(#)",
            "dcgain(#)",
            "tf(#)",
            "evalfr(#, 2i)",
            "freqresp(#, [1 2])",
            "step(#, 2)",
            "step(#, 0:3)",
            "step(#, t)",
            "impulse(#, 1)",
            "ramp(#, 1)",
            "lsim(#, sin(t), 2)",
            "stepinfo(#)",
            "margin(#)",
            "bandwidth(#)",
            "norm(#, 2)",
            "norm(#, inf)",
            "damp(#)",
            "isstable(#)",
            "structure(#)",
            "minreal(#)",
            "order(minreal(#))",
            "feedback(#, 2)",
            "c2d(#, 0.5)",
            "c2d(#, 0.5, \"foh\")",
            "c2d(#, 0.5, \"matched\")",
            "c2d(#, 0.5, \"tustin\")",
            "expm(#, 1)",
            "resolvent(#)");

    private static final List<String> MATRICES =
            List.of("[2 1; 1 3]", "[1 2; 2 4]", "[-1 1; 0 -1]", "[0 1; -2 -1]", "[1i 2; 1 3]", "[4 1 0; 1 4 1; 0 1 4]");

    private static final List<String> OF_MATRICES = List.of(
            "inv(#)",
            "det(#)",
            "pinv(#)",
            "rank(#)",
            "eig(#)",
            "svd(#)",
            "norm(#)",
            "cond(#)",
            "chol(#)",
            "expm(#)",
            "expm(#*t)",
            "#^5",
            "poly(#)",
            "lyap(#, #)",
            "resolvent(#)",
            "max(#)",
            "sort(#)");

    private final Evaluator evaluator = new Evaluator();
    private int compared;

    @Test
    void whatStaysCertifiedStillHoldsTheTruth() {
        List<String> faults = new ArrayList<>();
        Stream<String> examples = Library.all().stream()
                .filter(builtin -> !FREE_IN_SCALE.contains(builtin.name()))
                .map(Builtin::example);
        Stream.of(examples, filled(OF_SYSTEMS, SYSTEMS), filled(OF_MATRICES, MATRICES))
                .flatMap(calls -> calls)
                .forEach(call -> last(call)
                        .ifPresent(sharp -> blurred(call).stream()
                                .filter(vague -> last(vague)
                                        .filter(value -> contradicts(sharp, value))
                                        .isPresent())
                                .forEach(faults::add)));
        assertEquals("", String.join("\n", faults));
        assertTrue(compared > 500, "Only " + compared + " numbers were compared.");
    }

    @Test
    void aForgottenRadiusIsFound() {
        Value sharp = last("sqrt(2)").orElseThrow();
        Matrix vague = ((NumberValue) last("sqrt(2 + nil)").orElseThrow()).matrix();
        assertTrue(contradicts(sharp, Value.of(vague.map(Scalar::center))));
    }

    private static Stream<String> filled(List<String> calls, List<String> arguments) {
        return calls.stream().flatMap(call -> arguments.stream().map(argument -> call.replace("#", argument)));
    }

    private static List<String> blurred(String call) {
        List<String> variants = new ArrayList<>();
        for (Token token : Parser.parse(call).tokens()) {
            if (token.is(TokenKind.NUMBER)) {
                ZEROS.forEach(zero -> variants.add(call.substring(0, token.start()) + "(" + token.text(call) + zero
                        + ")" + call.substring(token.end())));
            }
        }
        Collections.shuffle(variants, new Random(call.hashCode()));
        return variants.subList(0, Math.min(TRIES, variants.size()));
    }

    private Optional<Value> last(String call) {
        List<Outcome> outcomes =
                evaluator.evaluate(Parser.parse(SETTING + call), HURRIED).outcomes();
        Outcome last = outcomes.get(outcomes.size() - 1);
        assertTrue(last.diagnostics().stream().noneMatch(found -> found.code().equals("internal-error")), call);
        return last.results().stream().findFirst().map(named -> named.result().value());
    }

    private boolean contradicts(Value sharp, Value vague) {
        if (sharp instanceof RecordValue first && vague instanceof RecordValue second) {
            return first.fields().keySet().stream()
                    .filter(second.fields()::containsKey)
                    .anyMatch(name -> contradicts(
                            first.fields().get(name).value(),
                            second.fields().get(name).value()));
        } else if (sharp.trust() == Trust.ESTIMATED || vague.trust() == Trust.ESTIMATED) {
            return false;
        } else if (sharp instanceof TruthValue first && vague instanceof TruthValue second) {
            return !first.verdicts().equals(second.verdicts())
                    && Stream.of(first, second)
                            .noneMatch(truth -> truth.verdicts().contains(Verdict.UNDECIDED));
        }
        try {
            Optional<Matrix> first = numbers(sharp);
            Optional<Matrix> second = numbers(vague);
            return first.isPresent() != second.isPresent()
                    || (first.isPresent() && areApart(first.get(), second.get()));
        } catch (MathException tooVagueAtThePoint) {
            return false;
        }
    }

    private boolean areApart(Matrix first, Matrix second) {
        compared += first.rows() * first.columns();
        return !first.shape().equals(second.shape())
                || IntStream.range(0, first.rows() * first.columns()).anyMatch(k -> {
                    Scalar one = first.get(k / first.columns(), k % first.columns());
                    Scalar other = second.get(k / first.columns(), k % first.columns());
                    return !one.re().overlaps(other.re()) || !one.im().overlaps(other.im());
                });
    }

    private static Optional<Matrix> numbers(Value value) {
        if (value instanceof NumberValue number) {
            return Optional.of(number.matrix());
        } else if (value instanceof SeriesValue series) {
            return Optional.of(series.samples());
        } else if (value instanceof FormulaValue formula) {
            return Optional.of(atThePoint(formula.formulas()));
        } else if (value instanceof SystemValue system) {
            return Optional.of(atThePoint(system.system().transferMatrix()));
        }
        return value instanceof ExtendedValue extended ? Optional.of(extended.finite()) : Optional.empty();
    }

    private static Matrix atThePoint(FormulaMatrix formulas) {
        Map<String, Scalar> point = formulas.symbols().stream().collect(Collectors.toMap(name -> name, name -> POINT));
        return Matrix.of(
                formulas.rows(),
                formulas.columns(),
                (i, j) -> formulas.get(i, j).evaluate(point));
    }
}
