package syslens.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import syslens.control.LinearSystem;
import syslens.eval.Evaluation;
import syslens.eval.EvaluationOptions;
import syslens.eval.Evaluator;
import syslens.eval.Result;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.RecordValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.FormulaMatrix;
import syslens.syntax.Diagnostic;
import syslens.syntax.Parser;
import syslens.syntax.tree.Statement;

/** Evaluates {@code .sys} text for a test, and reads its results. */
public final class Sys {
    /** No verdict may hang on the speed of the machine. */
    private static final EvaluationOptions PATIENT =
            EvaluationOptions.DEFAULTS.withDirectory(Path.of("")).withTimeLimit(Duration.ofMinutes(10));

    private final Evaluation evaluation;

    private Sys(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    /** Evaluates a text that must have no error. Relative paths start at the working directory. */
    public static Sys run(String text) {
        Sys sys = attempt(text);
        assertEquals(
                List.of(),
                sys.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(error -> error.code() + ": " + error.message())
                        .toList(),
                text);
        return sys;
    }

    /** Evaluates a text that may have errors. */
    public static Sys attempt(String text) {
        return new Sys(new Evaluator().evaluate(Parser.parse(text), PATIENT));
    }

    /** The only error of a text. */
    public static Diagnostic error(String text) {
        List<Diagnostic> errors =
                attempt(text).diagnostics().stream().filter(Diagnostic::isError).toList();
        assertEquals(1, errors.size(), () -> text + "\nhas the errors " + errors);
        return errors.get(0);
    }

    /** Checks that a text has no error and that each of its assertions, of which there must be one, is proven. */
    public static Sys prove(String text) {
        Sys sys = run(text);
        assertTrue(
                sys.evaluation.file().statements().stream().anyMatch(Statement.Assertion.class::isInstance),
                "nothing is asserted");
        assertEquals(
                List.of(),
                sys.diagnostics().stream()
                        .filter(found -> found.code().startsWith("assertion-"))
                        .map(Diagnostic::message)
                        .toList(),
                text);
        return sys;
    }

    /** Checks that a number is exact or certified, that it encloses a reference rounded to its digits, and how tightly. */
    public static void assertEncloses(String reference, Real actual, double largestRadius) {
        assertNotEquals(Trust.ESTIMATED, actual.trust());
        boolean rounded = !reference.contains("/") && new BigDecimal(reference).precision() > 15;
        Real truth = Real.of(Rational.parse(reference));
        Real allowed = rounded
                ? truth.widen(
                        Real.of(Rational.of(new BigDecimal(reference).ulp())).magnitude())
                : truth;
        assertTrue(actual.overlaps(allowed), () -> actual + " misses " + reference);
        assertTrue(actual.radius().doubleValue() <= largestRadius, () -> actual + " is too wide");
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    public List<Diagnostic> diagnostics() {
        return evaluation.diagnostics();
    }

    /** The codes of all diagnostics, in the order of the text. */
    public List<String> codes() {
        return diagnostics().stream().map(Diagnostic::code).toList();
    }

    public Result result(String name) {
        return evaluation.result(name).orElseThrow(() -> new AssertionError(name + " has no result: " + diagnostics()));
    }

    /** The result of the last statement. */
    public Result last() {
        return evaluation
                .outcomes()
                .get(evaluation.outcomes().size() - 1)
                .results()
                .get(0)
                .result();
    }

    /** The value of a name, or of a path through records such as {@code info.peak}. */
    public Value value(String path) {
        String[] steps = path.split("\\.", -1);
        Value value = result(steps[0]).value();
        for (int step = 1; step < steps.length; step++) {
            value = Objects.requireNonNull(
                            assertInstanceOf(RecordValue.class, value).fields().get(steps[step]), path)
                    .value();
        }
        return value;
    }

    public Matrix matrix(String path) {
        return assertInstanceOf(NumberValue.class, value(path)).matrix();
    }

    public Real real(String path) {
        Matrix matrix = matrix(path);
        assertTrue(matrix.isScalar() && matrix.isReal(), () -> path + " is no real number: " + matrix);
        return matrix.get(0, 0).re();
    }

    /** Formulas, or numbers as formulas. */
    public FormulaMatrix formulas(String path) {
        return value(path) instanceof FormulaValue formula ? formula.formulas() : FormulaMatrix.of(matrix(path));
    }

    public LinearSystem system(String path) {
        return assertInstanceOf(SystemValue.class, value(path)).system();
    }
}
