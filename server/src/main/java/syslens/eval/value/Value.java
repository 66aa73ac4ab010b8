package syslens.eval.value;

import java.util.Optional;
import syslens.control.LinearSystem;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** What an expression evaluates to. Every value is immutable and knows how far it can be trusted. */
public sealed interface Value
        permits NumberValue,
                ExtendedValue,
                FormulaValue,
                SystemValue,
                RecordValue,
                ListValue,
                TableValue,
                TextValue,
                TruthValue,
                ConditionValue,
                NoValue,
                SeriesValue,
                PlotValue {
    /** The worst label of any part. */
    Trust trust();

    /** The largest radius or estimated error of any part, before printing; zero when exact. */
    Magnitude bound();

    /** What this is, for messages: "a 2x3 matrix". */
    String describe();

    static Value of(long number) {
        return of(Scalar.of(number));
    }

    static Value of(Rational number) {
        return of(Scalar.of(number));
    }

    static Value of(Real number) {
        return of(Scalar.of(number));
    }

    static Value of(Scalar number) {
        return of(Matrix.of(number));
    }

    static Value of(Matrix matrix) {
        return new NumberValue(matrix);
    }

    static Value of(Formula formula) {
        return of(FormulaMatrix.of(1, 1, (row, column) -> formula));
    }

    /** A matrix of numbers if no entry has a symbol. */
    static Value of(FormulaMatrix formulas) {
        return formulas.numeric().map(Value::of).orElseGet(() -> new FormulaValue(formulas));
    }

    static Value of(LinearSystem system) {
        return new SystemValue(system, Optional.empty());
    }

    static Value of(String text) {
        return new TextValue(text);
    }

    /** An exact truth. One that rests on enclosures or estimates is made by {@link TruthValue#of(Verdict, Trust)}. */
    static Value of(boolean holds) {
        return TruthValue.of(Verdict.of(holds), Trust.EXACT);
    }
}
