package syslens.eval.value;

import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.formula.Condition;
import syslens.math.formula.Formula;

/** A condition whose truth depends on parameters. */
public record ConditionValue(Condition condition) implements Value {
    @Override
    public Trust trust() {
        return condition.formulas().stream().map(Formula::trust).reduce(Trust.EXACT, Trust::and);
    }

    @Override
    public Magnitude bound() {
        return condition.formulas().stream().map(Formula::bound).reduce(Magnitude.ZERO, Magnitude::max);
    }

    @Override
    public String describe() {
        return "a condition";
    }
}
