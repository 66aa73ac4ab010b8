package syslens.pencil;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import syslens.math.MathException;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * The square matrix sE - A, where E and A may hold parameters.
 *
 * @param variable s, or z for a discrete system
 */
public record FormulaPencil(FormulaMatrix e, FormulaMatrix a, String variable) {
    public FormulaPencil {
        Pencil.requireSameShape(e.shape(), a.shape());
        if (!a.isSquare()) {
            throw new MathException("not-square", "A must be square, but it is " + a.shape() + ".");
        }
    }

    public static FormulaPencil of(Pencil pencil, String variable) {
        return new FormulaPencil(FormulaMatrix.of(pencil.e()), FormulaMatrix.of(pencil.a()), variable);
    }

    public int size() {
        return a.rows();
    }

    public FormulaMatrix at(Formula point) {
        return e.multiply(point).subtract(a);
    }

    /** The matrix of polynomials itself. */
    public FormulaMatrix matrix() {
        return at(Formula.symbol(variable));
    }

    /** The pencil of numbers, if there is no parameter. */
    public Optional<Pencil> numeric() {
        return e.numeric().flatMap(left -> a.numeric().map(right -> new Pencil(left, right)));
    }

    /** The error for this pencil, known to be singular for all values of its parameters. */
    MathException singular() {
        Map<String, Scalar> ordinary = new HashMap<>();
        for (String symbol : matrix().symbols()) {
            ordinary.put(symbol, Scalar.of(Rational.of(7_919 + 1_009L * ordinary.size() * ordinary.size(), 6_007)));
        }
        return Singularity.of(new Pencil(e.evaluate(ordinary), a.evaluate(ordinary)));
    }
}
