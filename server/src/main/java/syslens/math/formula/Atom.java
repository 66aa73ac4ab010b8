package syslens.math.formula;

import java.util.List;
import java.util.Map;
import syslens.math.ball.Elementary;
import syslens.math.ball.Scalar;

/** A part of a formula that arithmetic does not look into. */
sealed interface Atom {
    List<Formula> arguments();

    Scalar evaluate(Map<String, Scalar> values);

    Formula substitute(Map<String, Formula> values);

    Formula derivative(String symbol);

    Term term();

    default Formula formula() {
        return Formula.of(Sum.of(Product.of(this, 1), Scalar.ONE));
    }

    default boolean is(FormulaFunction function) {
        return this instanceof Call call && call.function() == function;
    }

    default boolean isCircular() {
        return is(FormulaFunction.COS) || is(FormulaFunction.SIN);
    }

    /** A named unknown. */
    record Symbol(String name) implements Atom {
        @Override
        public List<Formula> arguments() {
            return List.of();
        }

        @Override
        public Scalar evaluate(Map<String, Scalar> values) {
            Scalar value = values.get(name);
            if (value == null) {
                throw new IllegalArgumentException("No value was given for " + name + ".");
            }
            return value;
        }

        @Override
        public Formula substitute(Map<String, Formula> values) {
            return values.getOrDefault(name, Formula.symbol(name));
        }

        @Override
        public Formula derivative(String symbol) {
            return name.equals(symbol) ? Formula.ONE : Formula.ZERO;
        }

        @Override
        public Term term() {
            return new Term.Symbol(name);
        }
    }

    /** A function other than the exponential, which {@link Product} holds itself. */
    record Call(FormulaFunction function, Formula argument) implements Atom {
        @Override
        public List<Formula> arguments() {
            return List.of(argument);
        }

        @Override
        public Scalar evaluate(Map<String, Scalar> values) {
            return function.evaluate(argument.evaluate(values));
        }

        @Override
        public Formula substitute(Map<String, Formula> values) {
            if (!argument.dependsOnAny(values.keySet())) {
                return formula();
            }
            Formula value = argument.substitute(values);
            // An oscillation whose frequency turns imaginary, as when the damping passes 1, is written in real terms.
            if (isCircular() && value.quotient().numerator().isImaginary()) {
                Formula real = value.multiply(Scalar.I.negate());
                return is(FormulaFunction.COS)
                        ? real.apply(FormulaFunction.COSH)
                        : real.apply(FormulaFunction.SINH).multiply(Scalar.I);
            }
            return value.apply(function);
        }

        @Override
        public Formula derivative(String symbol) {
            return argument.dependsOn(symbol)
                    ? function.derivative(argument, argument.derivative(symbol))
                    : Formula.ZERO;
        }

        @Override
        public Term term() {
            return new Term.Call(function.label(), argument.term());
        }
    }

    /** A power whose exponent is not a whole number. */
    record Power(Formula base, Formula exponent) implements Atom {
        /** Whether {@code base^x * base^y} is {@code base^(x + y)} whatever the symbols stand for. */
        boolean hasNonZeroBase() {
            return base.constant().filter(value -> !value.containsZero()).isPresent();
        }

        @Override
        public List<Formula> arguments() {
            return List.of(base, exponent);
        }

        @Override
        public Scalar evaluate(Map<String, Scalar> values) {
            return Elementary.pow(base.evaluate(values), exponent.evaluate(values));
        }

        @Override
        public Formula substitute(Map<String, Formula> values) {
            return base.substitute(values).pow(exponent.substitute(values));
        }

        @Override
        public Formula derivative(String symbol) {
            Formula rate = Formula.ZERO;
            if (exponent.dependsOn(symbol)) {
                rate = exponent.derivative(symbol).multiply(FormulaFunction.LOG.held(base));
            }
            if (base.dependsOn(symbol)) {
                rate = rate.add(exponent.multiply(base.derivative(symbol)).divide(base));
            }
            return formula().multiply(rate);
        }

        @Override
        public Term term() {
            return new Term.Power(base.term(), exponent.term());
        }
    }
}
