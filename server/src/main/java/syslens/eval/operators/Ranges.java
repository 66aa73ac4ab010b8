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
    /** The share of a step by which the last entry may lie beyond the end. */
    private static final double NARROW_DOUBT = 1e-9;

    private Ranges() {}

    public static Value of(Operand from, Optional<Operand> by, Operand to) {
        Real start = from.real();
        Real step = by.map(Operand::real).orElse(Real.ONE);
        if (step.isZero()) {
            return Value.of(Matrix.zeros(1, 0));
        }
        int count = count(to.real().subtract(start).divide(step), to);
        if (count > 0 && isSmallWhole(start) && isSmallWhole(step)) {
            double first = start.doubleValue();
            double stride = step.doubleValue();
            double[] values = new double[count];
            Arrays.setAll(values, index -> first + stride * index);
            return Value.of(Matrix.ofDoubles(1, count, values));
        }
        return Value.of(Matrix.of(1, count, (row, column) -> Scalar.of(start.add(step.multiply(column)))));
    }

    /** In 0:pi/4:pi no enclosure can prove that the end is reached. It is meant to be, so a narrow doubt includes it. */
    private static int count(Real steps, Operand to) {
        Real most = steps.upper();
        if (most.isNegative()) {
            return 0;
        }
        Limits.requireDense(1, most.doubleValue() + 1);
        int last = most.midpoint().floor().intValueExact();
        if (!steps.isAtLeast(Real.of(last)) && steps.radius().doubleValue() > NARROW_DOUBT) {
            throw to.error("undecided", "The enclosures cannot decide where this range ends. Use round or linspace.");
        }
        return last + 1;
    }

    /** Whole numbers this small stay exact in doubles over the longest range allowed. */
    private static boolean isSmallWhole(Real number) {
        return number.exact()
                .filter(exact -> exact.isInteger() && exact.numerator().bitLength() < 25)
                .isPresent();
    }
}
