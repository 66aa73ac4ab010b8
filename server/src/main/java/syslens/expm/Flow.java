package syslens.expm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.math.MathException;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;

/** A matrix of formulas as {@code A} times a scalar {@code time}, such as {@code t} or {@code t - 2}; A has no time in it. */
public record Flow(FormulaMatrix a, Formula time) {
    /** The symbol {@code t}. */
    static final Formula T = Formula.symbol(Laplace.TIME);

    /** Refuses a matrix that is no such product. The time is 1 if the matrix has only parameters. */
    public static Flow of(FormulaMatrix matrix, Domain domain) {
        List<String> times = matrix.symbols().stream()
                .filter(symbol -> !domain.nominals().containsKey(symbol))
                .toList();
        if (times.isEmpty()) {
            return new Flow(matrix, Formula.ONE);
        }
        String symbol = times.get(0);
        FormulaMatrix slope = matrix.derivative(symbol);
        if (isFreeOf(slope, times)
                && matrix.substitute(Map.of(symbol, Formula.ZERO)).isZero()) {
            return new Flow(slope, Formula.symbol(symbol));
        }
        Formula pivot = matrix.entries()
                .filter(entry -> entry.dependsOn(symbol))
                .findFirst()
                .orElseThrow();
        Formula time = Optional.of(pivot.derivative(symbol))
                .filter(rate -> !rate.dependsOnAny(times))
                .map(pivot::divide)
                .orElse(pivot);
        FormulaMatrix a = matrix.divide(time);
        if (!isFreeOf(a, times)) {
            throw new MathException(
                    "no-closed-form",
                    "A formula for the exponential needs a constant matrix times one factor, as in expm(A*t). Put a number in"
                            + " place of " + symbol + " with subs, or choose @method pade.");
        }
        return new Flow(a, time);
    }

    private static boolean isFreeOf(FormulaMatrix matrix, List<String> symbols) {
        return matrix.symbols().stream().noneMatch(symbols::contains);
    }

    /** A, for a method that cannot keep parameters. */
    public Matrix numbers() {
        return a.numeric()
                .orElseThrow(() -> new MathException(
                        ExponentialMethod.PRECONDITION,
                        "Only the methods pade and eigenseries keep parameters in an exponential."));
    }

    /** A formula for {@code exp(A t)}, at this time. */
    FormulaMatrix at(FormulaMatrix inT) {
        return time.equals(T) ? inT : inT.substitute(Map.of(Laplace.TIME, time));
    }
}
