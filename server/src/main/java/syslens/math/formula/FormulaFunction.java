package syslens.math.formula;

import static syslens.math.formula.Formula.ONE;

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
    CONJ,
    COS,
    SIN,
    TAN,
    ACOS,
    ASIN,
    ATAN,
    COSH,
    SINH,
    TANH;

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
            case CONJ -> argument.conjugate();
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

    boolean hasBranchCut() {
        return this == LOG || this == SQRT || this == ACOS || this == ASIN || this == ATAN;
    }

    /** The function of a formula. Of a constant it is a number, except that a rational's root is an exact radical. */
    Formula apply(Formula argument) {
        if (this == CONJ) {
            return Conjugation.of(argument);
        }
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

    /** The derivative of this function of {@code x} by a real symbol, given that of {@code x}. */
    Formula derivative(Formula x, Formula slope) {
        return switch (this) {
            case EXP -> slope.multiply(apply(x));
            case LOG -> slope.divide(x);
            case SQRT -> slope.divide(apply(x).multiply(Formula.of(2)));
            case ABS ->
                slope.multiply(x.conjugate())
                        .add(slope.conjugate().multiply(x))
                        .divide(apply(x).multiply(Formula.of(2)));
            case CONJ -> slope.conjugate();
            case COS -> slope.multiply(SIN.apply(x)).negate();
            case SIN -> slope.multiply(COS.apply(x));
            case TAN -> slope.multiply(ONE.add(apply(x).pow(2)));
            case ACOS -> ASIN.derivative(x, slope).negate();
            case ASIN -> slope.divide(SQRT.apply(ONE.subtract(x.pow(2))));
            case ATAN -> slope.divide(ONE.add(x.pow(2)));
            case COSH -> slope.multiply(SINH.apply(x));
            case SINH -> slope.multiply(COSH.apply(x));
            case TANH -> slope.multiply(ONE.subtract(apply(x).pow(2)));
        };
    }
}
