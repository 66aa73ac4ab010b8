package syslens.math.formula;

import static syslens.math.formula.Formula.ONE;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import syslens.math.ball.Elementary;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** The functions that a formula can hold. Each takes its principal value. */
public enum FormulaFunction {
    EXP,
    LOG,
    SQRT,
    ABS,
    COS,
    SIN,
    TAN,
    ACOS,
    ASIN,
    ATAN,
    COSH,
    SINH,
    TANH;

    /** The function that users call by this name. */
    public static Optional<FormulaFunction> named(String name) {
        return Arrays.stream(values())
                .filter(function -> function.label().equals(name))
                .findFirst();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** An enclosure of the value at a number. */
    public Scalar evaluate(Scalar argument) {
        return switch (this) {
            case EXP -> Elementary.exp(argument);
            case LOG -> Elementary.log(argument);
            case SQRT -> Elementary.sqrt(argument);
            case ABS -> Scalar.of(argument.abs());
            case COS -> Elementary.cos(argument);
            case SIN -> Elementary.sin(argument);
            case TAN -> Elementary.tan(argument);
            case ACOS -> Elementary.acos(argument);
            case ASIN -> Elementary.asin(argument);
            case ATAN -> Elementary.atan(argument);
            case COSH -> Elementary.cosh(argument);
            case SINH -> Elementary.sinh(argument);
            case TANH -> Elementary.tanh(argument);
        };
    }

    /** The function of a formula. Of a constant it is a number, except that a rational's root is an exact radical. */
    Formula apply(Formula argument) {
        Optional<Rational> rational = argument.rational();
        if (this == SQRT && rational.isPresent()) {
            return Formula.of(Radicals.squareRoot(rational.get()));
        }
        return argument.constant().map(value -> Formula.of(evaluate(value))).orElseGet(() -> unevaluated(argument));
    }

    /** As {@link #apply}, but an exact constant such as {@code acos(1/3)} stays as written, and so stays exact. */
    Formula held(Formula argument) {
        Formula applied = apply(argument);
        return applied.isExact() || !argument.isExact() ? applied : unevaluated(argument);
    }

    private Formula unevaluated(Formula argument) {
        if (this == EXP) {
            return Formula.of(Sum.of(Product.exponential(argument), Scalar.ONE));
        }
        boolean even = this == COS || this == COSH || this == ABS;
        boolean odd = this == SIN || this == TAN || this == ATAN || this == SINH || this == TANH;
        if ((even || odd)
                && argument.isExact()
                && argument.quotient().numerator().leadsNegative()) {
            Formula mirrored = new Atom.Call(this, argument.negate()).formula();
            return even ? mirrored : mirrored.negate();
        }
        return new Atom.Call(this, argument).formula();
    }

    Formula derivativeAt(Formula x) {
        return switch (this) {
            case EXP -> apply(x);
            case LOG -> x.reciprocal();
            case SQRT -> apply(x).multiply(Formula.of(2)).reciprocal();
            case ABS -> x.divide(apply(x));
            case COS -> SIN.apply(x).negate();
            case SIN -> COS.apply(x);
            case TAN -> ONE.add(apply(x).pow(2));
            case ACOS -> ASIN.derivativeAt(x).negate();
            case ASIN -> SQRT.apply(ONE.subtract(x.pow(2))).reciprocal();
            case ATAN -> ONE.add(x.pow(2)).reciprocal();
            case COSH -> SINH.apply(x);
            case SINH -> COSH.apply(x);
            case TANH -> ONE.subtract(apply(x).pow(2));
        };
    }
}
