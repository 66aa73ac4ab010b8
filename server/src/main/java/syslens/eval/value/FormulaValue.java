package syslens.eval.value;

import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.formula.FormulaMatrix;

/** A formula, or a matrix of them, with at least one symbol. */
public record FormulaValue(FormulaMatrix formulas) implements Value {
    @Override
    public Trust trust() {
        return formulas.trust();
    }

    @Override
    public Magnitude bound() {
        return formulas.bound();
    }

    @Override
    public String describe() {
        String kind = formulas.isScalar() ? "a formula" : "a " + formulas.shape() + " matrix of formulas";
        return kind + " in " + String.join(", ", formulas.symbols());
    }
}
