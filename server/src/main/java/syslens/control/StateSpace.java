package syslens.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.FormulaPencil;
import syslens.pencil.ResolventMethod;

/**
 * The system E x' = A x + B u, y = C x + D u, where x' is the next state if there is a sample time. E may be singular.
 *
 * <p>The constructor checks every shape. A single zero fits any size as D or x0, an empty matrix stands for one with no
 * inputs, outputs or states, and x0 may be given as a row.
 *
 * @param x0 the state just before time 0, a column
 */
public record StateSpace(
        FormulaMatrix e,
        FormulaMatrix a,
        FormulaMatrix b,
        FormulaMatrix c,
        FormulaMatrix d,
        FormulaMatrix x0,
        Optional<Real> sampleTime)
        implements LinearSystem {
    public StateSpace {
        if (!a.isSquare()) {
            throw new MathException("not-square", "A must be square, but it is " + a.shape() + ".");
        }
        int states = a.rows();
        b = b.isEmpty() && (states == 0 || b.rows() != states)
                ? FormulaMatrix.zeros(states, states == 0 ? Math.max(b.columns(), d.columns()) : 0)
                : b;
        c = c.isEmpty() && (states == 0 || c.columns() != states)
                ? FormulaMatrix.zeros(states == 0 ? Math.max(c.rows(), d.rows()) : 0, states)
                : c;
        d = fitsAnySize(d) ? FormulaMatrix.zeros(c.rows(), b.columns()) : d;
        x0 = fitsAnySize(x0)
                ? FormulaMatrix.zeros(states, 1)
                : x0.rows() == 1 && x0.columns() == states ? x0.transpose() : x0;
        String beside = "A is " + a.shape();
        requireShape("E", e, states, states, beside);
        requireShape("B", b, states, b.rows() != states && b.columns() == states ? b.rows() : b.columns(), beside);
        requireShape("C", c, c.columns() != states && c.rows() == states ? c.columns() : c.rows(), states, beside);
        requireShape("D", d, c.rows(), b.columns(), "C is " + c.shape() + " and B is " + b.shape());
        requireShape("x0", x0, states, 1, beside);
        SampleTimes.requirePositive(sampleTime);
        String variable = LinearSystem.variableFor(sampleTime);
        if (List.of(e, a, b, c, d, x0).stream()
                .anyMatch(matrix -> matrix.symbols().contains(variable))) {
            throw new MathException("not-constant", "The matrices of a system cannot depend on " + variable + ".");
        }
    }

    /** A system with E = I that starts at rest. */
    public static StateSpace of(
            FormulaMatrix a, FormulaMatrix b, FormulaMatrix c, FormulaMatrix d, Optional<Real> sampleTime) {
        return new StateSpace(
                FormulaMatrix.identity(a.rows()), a, b, c, d, FormulaMatrix.zeros(a.rows(), 1), sampleTime);
    }

    private static boolean fitsAnySize(FormulaMatrix matrix) {
        return matrix.isEmpty() || (matrix.isScalar() && matrix.isZero());
    }

    private static void requireShape(String name, FormulaMatrix matrix, int rows, int columns, String reason) {
        if (matrix.rows() != rows || matrix.columns() != columns) {
            String hint = matrix.rows() == columns && matrix.columns() == rows ? " Its transpose would fit." : "";
            throw new MathException(
                    "shape-mismatch",
                    name + " is " + matrix.shape() + ", but must be " + rows + "x" + columns + ", because " + reason
                            + "." + hint);
        }
    }

    public int states() {
        return a.rows();
    }

    @Override
    public int inputs() {
        return b.columns();
    }

    @Override
    public int outputs() {
        return c.rows();
    }

    @Override
    public List<FormulaMatrix> matrices() {
        return List.of(e, a, b, c, d, x0);
    }

    public FormulaPencil pencil() {
        return new FormulaPencil(e, a, variable());
    }

    public StateSpace withInitialState(FormulaMatrix state) {
        return new StateSpace(e, a, b, c, d, state, sampleTime);
    }

    @Override
    public StateSpace substitute(Map<String, Formula> values) {
        return new StateSpace(
                e.substitute(values),
                a.substitute(values),
                b.substitute(values),
                c.substitute(values),
                d.substitute(values),
                x0.substitute(values),
                sampleTime);
    }

    @Override
    public StateSpace realization() {
        return this;
    }

    @Override
    public FormulaMatrix transferMatrix() {
        return ResolventMethod.auto().transfer(pencil(), b, c, d).value();
    }
}
