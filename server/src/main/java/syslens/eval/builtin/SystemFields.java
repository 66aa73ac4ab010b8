package syslens.eval.builtin;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import syslens.control.LinearSystem;
import syslens.eval.Failure;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;

/** The fields of a state-space system as users name them: A, B, C, D, E, x0 and Ts. */
public final class SystemFields {
    private SystemFields() {}

    /** A system from its fields, of which only A is needed. A wrong shape is an error at that field. */
    public static LinearSystem build(Map<String, Operand> fields) {
        Operand givenA = Objects.requireNonNull(fields.get("A"));
        FormulaMatrix a = constant(givenA);
        if (!a.isSquare()) {
            throw givenA.error("shape-mismatch", "A must be square, but it is " + a.shape() + ".");
        }
        int states = a.rows();
        Shapes shapes = new Shapes(fields, a.shape());
        FormulaMatrix e = shapes.read("E", states, states).orElseGet(() -> FormulaMatrix.of(Matrix.identity(states)));
        FormulaMatrix b = shapes.read("B", states, Shapes.ANY).orElseGet(() -> zeros(states, 0));
        FormulaMatrix c =
                shapes.read("C", Shapes.ANY, states).orElseGet(() -> FormulaMatrix.of(Matrix.identity(states)));
        FormulaMatrix x0 = shapes.read("x0", states, 1).orElseGet(() -> zeros(states, 1));
        Operand givenD = fields.get("D");
        if (givenD != null && states == 0) {
            FormulaMatrix gain = constant(givenD);
            return LinearSystem.stateSpace(
                    e, a, zeros(0, gain.columns()), zeros(gain.rows(), 0), gain, x0, sampleTime(fields));
        }
        return LinearSystem.stateSpace(e, a, b, c, feedthrough(givenD, b, c), x0, sampleTime(fields));
    }

    private static Optional<Real> sampleTime(Map<String, Operand> fields) {
        return Optional.ofNullable(fields.get("Ts")).flatMap(SystemFields::sampleTime);
    }

    /** A sample time in seconds. As in MATLAB, zero stands for continuous time. */
    public static Optional<Real> sampleTime(Operand given) {
        Real seconds = given.real();
        if (!seconds.isZero() && !seconds.isPositive()) {
            throw given.error("bad-sample-time", "A sample time must be positive. To count time in samples, use 1.");
        }
        return seconds.isZero() ? Optional.empty() : Optional.of(seconds);
    }

    private static FormulaMatrix feedthrough(@Nullable Operand given, FormulaMatrix b, FormulaMatrix c) {
        FormulaMatrix d = given == null ? zeros(1, 1) : constant(given);
        if (given == null || d.isEmpty() || (d.isScalar() && d.isZero())) {
            return zeros(c.rows(), b.columns());
        }
        if (d.rows() != c.rows() || d.columns() != b.columns()) {
            throw given.error(
                    "shape-mismatch",
                    "D is " + d.shape() + ", but with C " + c.shape() + " and B " + b.shape() + " it must be "
                            + c.rows() + "x" + b.columns() + ".");
        }
        return d;
    }

    private static FormulaMatrix zeros(int rows, int columns) {
        return FormulaMatrix.of(Matrix.zeros(rows, columns));
    }

    private static FormulaMatrix constant(Operand field) {
        FormulaMatrix matrix = field.formulas();
        if (!field.variables().isEmpty() || field.value() instanceof SystemValue) {
            throw field.expected("numbers or formulas in parameters");
        }
        return matrix;
    }

    /** The fields of a system, to read with a dot. A transfer function has those of its realization. */
    public static Map<String, Supplier<Value>> of(LinearSystem system) {
        Map<String, Supplier<Value>> fields = new LinkedHashMap<>();
        fields.put("A", () -> Value.of(system.realization().a()));
        fields.put("B", () -> Value.of(system.realization().b()));
        fields.put("C", () -> Value.of(system.realization().c()));
        fields.put("D", () -> Value.of(system.realization().d()));
        fields.put("E", () -> Value.of(system.realization().e()));
        fields.put("x0", () -> Value.of(system.realization().x0()));
        fields.put("Ts", () -> Value.of(system.sampleTime().orElse(Real.ZERO)));
        return fields;
    }

    /** Checks fields against the shape of A. */
    private record Shapes(Map<String, Operand> fields, String shapeOfA) {
        static final int ANY = -1;

        /** A field that is absent or {@code []} takes its default. */
        Optional<FormulaMatrix> read(String name, int rows, int columns) {
            Operand given = fields.get(name);
            if (given == null) {
                return Optional.empty();
            }
            FormulaMatrix matrix = constant(given);
            if (fits(matrix.rows(), rows) && fits(matrix.columns(), columns)) {
                return Optional.of(matrix);
            } else if (matrix.rows() == 0 && matrix.columns() == 0) {
                return Optional.empty();
            }
            boolean transposeFits = fits(matrix.columns(), rows) && fits(matrix.rows(), columns);
            if (transposeFits && name.equals("x0")) {
                return Optional.of(matrix.transpose());
            }
            String needed = rows == ANY
                    ? "have " + columns + " columns"
                    : columns == ANY ? "have " + rows + " rows" : "be " + rows + "x" + columns;
            Failure mismatch = given.error(
                    "shape-mismatch",
                    name + " is " + matrix.shape() + ", but A is " + shapeOfA + ", so " + name + " must " + needed
                            + ".");
            throw transposeFits ? mismatch.withFix(given.transposing()) : mismatch;
        }

        private static boolean fits(int size, int needed) {
            return needed == ANY || size == needed;
        }
    }
}
