package syslens.expm;

import syslens.math.Computed;
import syslens.math.ball.Precision;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;

/** A method with no truncation error, which can write {@code exp(A t)} in exponentials, sines and cosines. */
interface ClosedFormMethod extends ExponentialMethod {
    /** {@code exp(A t)} in the symbol t, with any enclosed coefficients at the working precision. */
    FormulaMatrix inTime(Matrix a);

    @Override
    default Computed<FormulaMatrix> formula(FormulaMatrix matrix, Domain domain, int digits) {
        Exponential.requireSquare(matrix.rows(), matrix.columns());
        Flow flow = Flow.of(matrix, domain);
        int bits = Math.max(Precision.bits(), Precision.bitsFor(digits));
        return Computed.by(name(), Precision.with(bits, () -> flow.at(inTime(flow.numbers()))));
    }
}
