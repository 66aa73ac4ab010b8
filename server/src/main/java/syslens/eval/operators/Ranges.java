package syslens.eval.operators;

import java.util.Arrays;
import java.util.Optional;
import syslens.eval.builtin.Operand;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** {@code a:h:b}. With exact numbers, {@code 0:0.1:1} ends on exactly 1. */
public final class Ranges {
    private Ranges() {}

    public static Value of(Operand from, Optional<Operand> by, Operand to) {
        Real start = from.real();
        Real step = by.map(Operand::real).orElse(Real.ONE);
        if (step.isZero()) {
            return Value.of(Matrix.zeros(1, 0));
        }
        // In 0:pi/4:pi no enclosure can prove that the end is reached. It is meant to be, so doubt includes it.
        Real steps = to.real().subtract(start).divide(step).upper();
        Limits.requireDense(1, steps.doubleValue() + 1);
        int count = steps.isNegative() ? 0 : steps.midpoint().floor().intValueExact() + 1;
        if (count > 0 && isSmallWhole(start) && isSmallWhole(step)) {
            double first = start.doubleValue();
            double stride = step.doubleValue();
            double[] values = new double[count];
            Arrays.setAll(values, index -> first + stride * index);
            return Value.of(Matrix.ofDoubles(1, count, values));
        }
        return Value.of(Matrix.of(1, count, (row, column) -> Scalar.of(start.add(step.multiply(column)))));
    }

    /** Whole numbers this small stay exact in doubles over the longest range allowed. */
    private static boolean isSmallWhole(Real number) {
        return number.exact()
                .filter(exact -> exact.isInteger() && exact.numerator().bitLength() < 25)
                .isPresent();
    }
}
