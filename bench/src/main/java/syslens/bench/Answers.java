package syslens.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import syslens.eval.Evaluation;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.Value;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.syntax.Diagnostic;

/** Reads what a benchmarked file came to, which is the value that it names {@code answer}. */
final class Answers {
    /** Formulas in s are compared by their values here. */
    static final int POINT = 2;

    private Answers() {}

    static Measurement measure(Evaluation evaluation, long peakBytes) {
        List<String> errors = evaluation.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::code)
                .toList();
        return evaluation
                .result("answer")
                .map(answer -> new Measurement(
                        0,
                        peakBytes,
                        answer.trust().label(),
                        answer.bound().doubleValue(),
                        relativeBound(answer.value()),
                        numbers(answer.value()),
                        errors))
                .orElseGet(() -> new Measurement(0, peakBytes, "no answer", 0, 0, new double[0], errors));
    }

    /** By logarithms, since some answers lie beyond the double range. */
    private static double relativeBound(Value value) {
        return matrices(value).stream()
                .map(Matrix::largest)
                .max(Comparator.naturalOrder())
                .filter(largest -> !largest.isZero())
                .map(largest -> Math.pow(2, value.bound().log2() - largest.log2()))
                .orElse(0.0);
    }

    private static double[] numbers(Value value) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (Matrix matrix : matrices(value)) {
            double[] re = matrix.re().high();
            double[] im = matrix.im().high();
            for (int index = 0; index < re.length; index++) {
                numbers.add(re[index]).add(im[index]);
            }
        }
        return numbers.build().toArray();
    }

    private static List<Matrix> matrices(Value value) {
        if (value instanceof NumberValue number) {
            return List.of(number.matrix());
        }
        if (value instanceof SeriesValue series) {
            return series.series().values();
        }
        if (value instanceof FormulaValue formula
                && formula.formulas().symbols().equals(List.of("s"))) {
            return formula.formulas().substitute(Map.of("s", Formula.of(Scalar.of(POINT)))).numeric().stream()
                    .toList();
        }
        return List.of();
    }
}
