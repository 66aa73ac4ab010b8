package syslens.control.design;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import syslens.control.TransferFunction;
import syslens.math.ball.Real;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** One entry of a transfer function, with arithmetic that cancels nothing. */
record Ratio(Formula numerator, Formula denominator) {
    static final Ratio ZERO = new Ratio(Formula.ZERO, Formula.ONE);

    static Ratio at(TransferFunction function, int output, int input) {
        return new Ratio(
                function.numerators().get(output, input),
                function.denominators().get(output, input));
    }

    static TransferFunction matrix(
            int outputs, int inputs, BiFunction<Integer, Integer, Ratio> entry, Optional<Real> sampleTime) {
        List<Ratio> entries = IntStream.range(0, outputs * inputs)
                .mapToObj(at -> entry.apply(at / inputs, at % inputs))
                .toList();
        return new TransferFunction(
                FormulaMatrix.of(outputs, inputs, (i, j) -> entries.get(i * inputs + j).numerator),
                FormulaMatrix.of(outputs, inputs, (i, j) -> entries.get(i * inputs + j).denominator),
                sampleTime);
    }

    boolean isConstantZero() {
        return numerator.isZero() && denominator.symbols().isEmpty();
    }

    /** The degree of the denominator less that of the numerator, in this variable. */
    int relativeDegree(String variable) {
        return denominator.coefficients(variable).size()
                - numerator.coefficients(variable).size();
    }

    Ratio add(Ratio other) {
        return new Ratio(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Ratio multiply(Ratio other) {
        return new Ratio(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }
}
