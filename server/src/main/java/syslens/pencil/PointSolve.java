package syslens.pencil;

import java.util.List;
import java.util.Optional;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Decimals;
import syslens.math.ball.Precision;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** The resolvent at one point, by elimination there, with no formula in s. */
public final class PointSolve {
    /** The code of the error for a point that is a pole. */
    public static final String AT_POLE = "at-pole";

    /** Beyond this size, extra digits at a complex point come from balls, as complex fractions grow too long. */
    private static final int COMPLEX_FRACTIONS = 12;

    private PointSolve() {}

    /** (point E - A)^-1, with any parameters kept. Refuses a pole and a singular pencil. */
    public static Computed<FormulaMatrix> resolvent(FormulaPencil pencil, Formula point) {
        Optional<Pencil> numbers = pencil.numeric();
        Optional<Scalar> where = point.constant();
        if (numbers.isPresent() && where.isPresent()) {
            Matrix inverse = solve(numbers.get(), where.get(), Matrix.identity(pencil.size()))
                    .orElseThrow(() -> pole(pencil.variable(), point));
            return Computed.by("elimination", FormulaMatrix.of(inverse));
        }
        Formula determinant = FormulaAlgebra.determinant(pencil.at(point));
        if (determinant.mayBeZero()) {
            ResolventMethod.auto().determinant(pencil);
            throw pole(pencil.variable(), point);
        }
        return new Degeneracy()
                .entries(List.of(pencil.e(), pencil.a()))
                .zeros(determinant, "the point is a pole")
                .addTo(Computed.by(
                        "minors", FormulaAlgebra.adjugate(pencil.at(point)).divide(determinant)));
    }

    /** (point E - A)^-1 right; nothing if the point is, or may be, an eigenvalue. Refuses a singular pencil. */
    public static Optional<Matrix> solve(Pencil pencil, Scalar point, Matrix right) {
        try {
            Matrix matrix = pencil.at(point);
            boolean slowInFractions =
                    !matrix.isReal() && matrix.rows() > COMPLEX_FRACTIONS && Precision.bits() > Precision.DEFAULT_BITS;
            return Optional.of(
                    slowInFractions
                            ? Precision.with(
                                    Precision.bits() + 4 * matrix.rows(),
                                    () -> LinearAlgebra.solve(matrix.map(Scalar::rounded), right))
                            : LinearAlgebra.solve(matrix, right));
        } catch (MathException refusal) {
            if (!refusal.code().equals("singular-matrix")) {
                throw refusal;
            }
            pencil.regularForm();
            return Optional.empty();
        }
    }

    /** Puts a point into fractions that are in lowest terms. Refuses a pole of any of them. */
    public static FormulaMatrix substitute(FormulaMatrix fractions, String variable, Formula point) {
        return fractions.map(entry -> {
            Formula denominator = entry.denominator().substitute(variable, point);
            if (denominator.mayBeZero()) {
                throw pole(variable, point);
            }
            return entry.numerator().substitute(variable, point).divide(denominator);
        });
    }

    /** The error for asking for a value at a pole. */
    public static MathException pole(String variable, Formula point) {
        String text = point.constant()
                .filter(value -> !value.isExact())
                .map(value -> Decimals.complex(Decimals.proven(value.re(), 6), Decimals.proven(value.im(), 6))
                        .text())
                .orElseGet(point::toString);
        String verb = point.isExact() ? " is a pole" : " is a pole, or too close to one to tell";
        return new MathException(AT_POLE, variable + " = " + text + verb + ", so there is no value there.");
    }
}
