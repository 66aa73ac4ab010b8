package syslens.eval.functions;

import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaFunction;
import syslens.math.formula.FormulaMatrix;

/** Makes built-ins that act on each entry of a matrix, or on each pair of entries of two. */
final class EachEntry {
    private EachEntry() {}

    static Builtin entrywise(String name, String documentation, Function<Operand, Value> body) {
        return Builtin.named(name)
                .signature(name + "(x)")
                .documentation(documentation)
                .example(name + "([0.5 2])")
                .body(call -> body.apply(call.get(0)));
    }

    static Builtin numeric(String name, String documentation, Function<Scalar, Scalar> function) {
        return entrywise(name, documentation, x -> Value.of(x.matrix().map(function::apply)));
    }

    /** A function that a formula can hold, so that it keeps symbols and parameters. */
    static Builtin symbolic(FormulaFunction function, String documentation) {
        return entrywise(function.label(), documentation, x -> apply(function, x));
    }

    static Value apply(FormulaFunction function, Operand x) {
        if (x.value() instanceof SystemValue) {
            throw x.error(
                    "wrong-type",
                    function.label()
                            + " does not apply to a system. For a delay, use the rational approximation pade(T, n).");
        }
        return ofParts(
                x,
                numbers -> numbers.map(function::evaluate),
                entry -> entry.constant()
                        .map(number -> Formula.of(function.evaluate(number)))
                        .orElseGet(() -> entry.apply(function)));
    }

    static Value ofParts(Operand x, Function<Matrix, Matrix> ofNumbers, Function<Formula, Formula> ofFormula) {
        FormulaMatrix formulas = x.formulas();
        return formulas.numeric()
                .map(ofNumbers)
                .map(Value::of)
                .orElseGet(() -> Value.of(formulas.map(ofFormula::apply)));
    }

    static Builtin ofTwo(String signature, String documentation, BiFunction<Real, Real, Real> function) {
        String name = signature.substring(0, signature.indexOf('('));
        return Builtin.named(name)
                .signature(signature)
                .documentation(documentation)
                .example(name + "(4, 3)")
                .body(call -> pairwise(call, function.andThen(Scalar::of)));
    }

    static Value pairwise(Call call, BiFunction<Real, Real, Scalar> function) {
        if (!call.get(0).matrix().isReal() || !call.get(1).matrix().isReal()) {
            throw call.error("not-real", call.name() + " takes real numbers.");
        }
        return paired(call, (x, y) -> function.apply(x.re(), y.re()));
    }

    static Value paired(Call call, BinaryOperator<Scalar> function) {
        Matrix first = call.get(0).matrix();
        Matrix second = call.get(1).matrix();
        if (!first.isScalar() && !second.isScalar() && !first.shape().equals(second.shape())) {
            throw call.error(
                    "shape-mismatch",
                    call.name() + " needs equal shapes, but these are " + first.shape() + " and " + second.shape()
                            + ".");
        }
        Matrix shape = first.isScalar() ? second : first;
        return Value.of(Matrix.of(
                shape.rows(),
                shape.columns(),
                (i, j) -> function.apply(
                        first.get(i % first.rows(), j % first.columns()),
                        second.get(i % second.rows(), j % second.columns()))));
    }
}
