package syslens.eval.functions;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaFunction;
import syslens.math.formula.FormulaMatrix;

/** Functions that act on each entry of a matrix. */
final class ScalarFunctions {
    private ScalarFunctions() {}

    static List<Builtin> all() {
        return Stream.of(elementary(), angles(), parts(), rounding())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Builtin> elementary() {
        return List.of(
                symbolic(FormulaFunction.SQRT, "The principal square root: exact if it is rational."),
                symbolic(FormulaFunction.EXP, "The exponential of each entry. For the matrix exponential, see `expm`."),
                symbolic(FormulaFunction.LOG, "The principal natural logarithm."),
                numeric("log10", "The logarithm to base 10.", Elementary::log10),
                numeric("log2", "The logarithm to base 2.", Elementary::log2),
                symbolic(FormulaFunction.SINH, "The hyperbolic sine."),
                symbolic(FormulaFunction.COSH, "The hyperbolic cosine."),
                symbolic(FormulaFunction.TANH, "The hyperbolic tangent."),
                numeric("asinh", "The inverse hyperbolic sine.", Elementary::asinh),
                numeric("acosh", "The inverse hyperbolic cosine.", Elementary::acosh),
                numeric("atanh", "The inverse hyperbolic tangent.", Elementary::atanh),
                Builtin.named("factorial")
                        .signature("factorial(n)")
                        .documentation("The product of the whole numbers up to `n`.")
                        .example("factorial(20)")
                        .body(call -> Value.of(call.get(0)
                                .matrix()
                                .map(entry -> factorial(
                                        call.get(0).withValue(Value.of(entry)).integer(0, Integer.MAX_VALUE))))),
                numeric(
                        "mag2db",
                        "A gain in decibels: `20*log10(x)`.",
                        gain -> Elementary.log10(gain).multiply(Real.of(20))),
                numeric(
                        "db2mag",
                        "The gain of so many decibels: `10^(x/20)`.",
                        level -> Elementary.pow(Scalar.of(10), level.divide(Real.of(20)))));
    }

    private static List<Builtin> angles() {
        return List.of(
                symbolic(FormulaFunction.SIN, "The sine of an angle in radians."),
                symbolic(FormulaFunction.COS, "The cosine of an angle in radians."),
                symbolic(FormulaFunction.TAN, "The tangent of an angle in radians."),
                symbolic(FormulaFunction.ASIN, "The inverse sine, in radians."),
                symbolic(FormulaFunction.ACOS, "The inverse cosine, in radians."),
                symbolic(FormulaFunction.ATAN, "The inverse tangent, in radians."),
                ofTwo("atan2(y, x)", "The angle of the point (x, y), from -pi to pi.", Elementary::atan2),
                numeric("deg2rad", "Degrees in radians.", ScalarFunctions::radians),
                numeric(
                        "rad2deg",
                        "Radians in degrees.",
                        angle -> angle.multiply(Real.of(180)).divide(Elementary.pi())),
                numeric("sind", "The sine of an angle in degrees.", angle -> Elementary.sin(radians(angle))),
                numeric("cosd", "The cosine of an angle in degrees.", angle -> Elementary.cos(radians(angle))),
                numeric("tand", "The tangent of an angle in degrees.", angle -> Elementary.tan(radians(angle))));
    }

    private static List<Builtin> parts() {
        return List.of(
                entrywise("abs", "The absolute value or modulus.", ScalarFunctions::absolute),
                entrywise(
                        "real",
                        "The real part. Symbols are taken as real.",
                        x -> ofParts(
                                x,
                                Matrix::re,
                                entry -> entry.add(entry.conjugate()).divide(Formula.of(2)))),
                entrywise(
                        "imag",
                        "The imaginary part. Symbols are taken as real.",
                        x -> ofParts(
                                x,
                                Matrix::im,
                                entry -> entry.subtract(entry.conjugate()).divide(Formula.of(Scalar.I.scale(1))))),
                entrywise(
                        "conj",
                        "The complex conjugate. Symbols are taken as real.",
                        x -> ofParts(x, Matrix::conjugate, Formula::conjugate)),
                numeric(
                        "angle",
                        "The phase of a complex number, from -pi to pi.",
                        number -> Scalar.of(Elementary.arg(number))),
                Builtin.named("hypot")
                        .signature("hypot(x, y)")
                        .documentation("`sqrt(abs(x)^2 + abs(y)^2)`.")
                        .example("hypot(4, 3)")
                        .body(call -> paired(
                                call,
                                (x, y) -> Scalar.of(Scalar.of(x.abs(), y.abs()).abs()))),
                Builtin.named("complex")
                        .signature("complex(re, im)")
                        .documentation("`re + 1i*im`.")
                        .example("complex(1, 2)")
                        .body(call -> pairwise(call, Scalar::of)));
    }

    private static List<Builtin> rounding() {
        return List.of(
                stepwise("floor", "The nearest whole number that is not greater.", Rational::floor),
                stepwise("ceil", "The nearest whole number that is not less.", Rational::ceiling),
                stepwise("fix", "The whole part, towards zero.", ScalarFunctions::towardsZero),
                numeric(
                        "sign",
                        "1, 0 or -1; for a complex number, `x/abs(x)`.",
                        x -> x.isReal()
                                ? Scalar.of(monotone(x.re(), value -> BigInteger.valueOf(value.signum())))
                                : x.divide(x.abs())),
                Builtin.named("round")
                        .signature("round(x)", "round(x, decimals)")
                        .documentation(
                                "The nearest whole number, or the nearest with so many decimals. A half goes away from zero.")
                        .example("round(pi, 2)")
                        .body(ScalarFunctions::round),
                ofTwo(
                        "mod(x, y)",
                        "The remainder of `x/y` that has the sign of `y`.",
                        (x, y) -> y.isZero() ? x : x.subtract(y.multiply(monotone(x.divide(y), Rational::floor)))),
                ofTwo(
                        "rem(x, y)",
                        "The remainder of `x/y` that has the sign of `x`.",
                        (x, y) -> x.subtract(y.multiply(monotone(x.divide(y), ScalarFunctions::towardsZero)))));
    }

    private static Builtin entrywise(String name, String documentation, Function<Operand, Value> body) {
        return Builtin.named(name)
                .signature(name + "(x)")
                .documentation(documentation)
                .example(name + "([0.5 2])")
                .body(call -> body.apply(call.get(0)));
    }

    private static Builtin numeric(String name, String documentation, Function<Scalar, Scalar> function) {
        return entrywise(name, documentation, x -> Value.of(x.matrix().map(function::apply)));
    }

    /** A function that a formula can hold, so that it keeps symbols and parameters. */
    private static Builtin symbolic(FormulaFunction function, String documentation) {
        return entrywise(function.label(), documentation, x -> apply(function, x));
    }

    private static Value apply(FormulaFunction function, Operand x) {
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

    private static Value ofParts(Operand x, Function<Matrix, Matrix> ofNumbers, Function<Formula, Formula> ofFormula) {
        FormulaMatrix formulas = x.formulas();
        return formulas.numeric()
                .map(ofNumbers)
                .map(Value::of)
                .orElseGet(() -> Value.of(formulas.map(ofFormula::apply)));
    }

    private static Value absolute(Operand x) {
        if (x.value() instanceof ExtendedValue extended) {
            return new ExtendedValue(
                    extended.finite().map(FormulaFunction.ABS::evaluate),
                    extended.signs().stream().map(Math::abs).toList());
        }
        return apply(FormulaFunction.ABS, x);
    }

    private static Builtin ofTwo(String signature, String documentation, BiFunction<Real, Real, Real> function) {
        String name = signature.substring(0, signature.indexOf('('));
        return Builtin.named(name)
                .signature(signature)
                .documentation(documentation)
                .example(name + "(4, 3)")
                .body(call -> pairwise(call, function.andThen(Scalar::of)));
    }

    private static Value pairwise(Call call, BiFunction<Real, Real, Scalar> function) {
        if (!call.get(0).matrix().isReal() || !call.get(1).matrix().isReal()) {
            throw call.error("not-real", call.name() + " takes real numbers.");
        }
        return paired(call, (x, y) -> function.apply(x.re(), y.re()));
    }

    private static Value paired(Call call, BinaryOperator<Scalar> function) {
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

    private static Builtin stepwise(String name, String documentation, Function<Rational, BigInteger> rule) {
        return numeric(name, documentation, x -> Scalar.of(monotone(x.re(), rule), monotone(x.im(), rule)));
    }

    private static Value round(Call call) {
        Real unit = Real.of(Rational.of(10)
                .pow(call.optional(1)
                        .map(decimals -> decimals.integer(-Limits.DIGITS, Limits.DIGITS))
                        .orElse(0)));
        Function<Real, Real> nearest =
                x -> monotone(x.multiply(unit), value -> towardsZero(value.add(Rational.of(value.signum(), 2))))
                        .divide(unit);
        return Value.of(call.get(0).matrix().map(x -> Scalar.of(nearest.apply(x.re()), nearest.apply(x.im()))));
    }

    /** A rule that never decreases, on an enclosure. If a step lies inside, the result encloses both sides of it. */
    private static Real monotone(Real x, Function<Rational, BigInteger> rule) {
        Real least = Real.of(Rational.of(rule.apply(x.lower().midpoint())));
        Real most = Real.of(Rational.of(rule.apply(x.upper().midpoint())));
        return (least.equals(most) ? least : Real.between(least, most))
                .withTrust(x.trust() == Trust.ESTIMATED ? Trust.ESTIMATED : Trust.EXACT);
    }

    private static BigInteger towardsZero(Rational value) {
        return value.signum() < 0 ? value.ceiling() : value.floor();
    }

    private static Scalar radians(Scalar degrees) {
        return degrees.multiply(Elementary.pi()).divide(Real.of(180));
    }

    private static Scalar factorial(int count) {
        Limits.require(
                count * Math.log(count + 1.0) / Math.log(2),
                Limits.NUMBER_BITS,
                "The number of bits in this exact number");
        return Scalar.of(Rational.of(IntStream.rangeClosed(2, count)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply)));
    }
}
