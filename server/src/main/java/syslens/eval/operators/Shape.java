package syslens.eval.operators;

import java.util.Optional;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ConditionValue;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.ListValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.formula.FormulaMatrix;

/** The rows and columns of a value; for a system, its outputs and inputs. */
public record Shape(int rows, int columns) {
    public static Shape of(Operand operand) {
        Value value = operand.value();
        if (value instanceof ExtendedValue extended) {
            return new Shape(extended.finite().rows(), extended.finite().columns());
        } else if (value instanceof SystemValue system) {
            return new Shape(system.system().outputs(), system.system().inputs());
        } else if (value instanceof TruthValue truth) {
            return new Shape(truth.rows(), truth.columns());
        } else if (value instanceof ListValue list) {
            return new Shape(
                    list.rows().size(),
                    list.rows().isEmpty() ? 0 : list.rows().get(0).size());
        } else if (value instanceof ConditionValue) {
            return new Shape(1, 1);
        }
        FormulaMatrix formulas = operand.formulas();
        return new Shape(formulas.rows(), formulas.columns());
    }

    public boolean isScalar() {
        return rows == 1 && columns == 1;
    }

    long size() {
        return (long) rows * columns;
    }

    Shape transpose() {
        return new Shape(columns, rows);
    }

    /** The shape of both, once any single row or column is repeated to fit the other. */
    Optional<Shape> expandedWith(Shape other) {
        boolean fits = (rows == other.rows || rows == 1 || other.rows == 1)
                && (columns == other.columns || columns == 1 || other.columns == 1);
        return fits
                ? Optional.of(new Shape(rows == 1 ? other.rows : rows, columns == 1 ? other.columns : columns))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return rows + "x" + columns;
    }
}
