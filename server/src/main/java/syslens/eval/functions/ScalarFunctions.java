package syslens.eval.functions;

import static syslens.eval.functions.EachEntry.apply;
import static syslens.eval.functions.EachEntry.entrywise;
import static syslens.eval.functions.EachEntry.numeric;
import static syslens.eval.functions.EachEntry.ofParts;
import static syslens.eval.functions.EachEntry.ofTwo;
import static syslens.eval.functions.EachEntry.paired;
import static syslens.eval.functions.EachEntry.pairwise;
import static syslens.eval.functions.EachEntry.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Operand;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.Value;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaFunction;

/** Powers, logarithms, counts and the parts of complex numbers, entry by entry. */
final class ScalarFunctions {
    private ScalarFunctions() {}

    static List<Builtin> all() {
        return Stream.of(elementary(), counting(), parts())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Builtin> elementary() {
        return List.of(
                symbolic(FormulaFunction.SQRT, "The principal square root: exact if it is rational."),
                symbolic(FormulaFunction.EXP, "The exponential of each entry. For the matrix exponential, see `expm`."),
                symbolic(FormulaFunction.LOG, "The principal natural logarithm."),
                numeric(
                        "expm1",
                        "`exp(x) - 1`, accurate for small `x`.",
                        x -> x.isReal()
                                ? Scalar.of(Elementary.expMinusOne(x.re()))
                                : Elementary.exp(x).subtract(Scalar.ONE)),
                numeric("log1p", "`log(1 + x)`.", x -> Elementary.log(x.add(Scalar.ONE))),
                ofTwo(
                        "nthroot(x, n)",
                        "The real `n`-th root. For a negative `x`, `n` must be odd.",
                        ScalarFunctions::root),
                numeric("log10", "The logarithm to base 10.", Elementary::log10),
                numeric("log2", "The logarithm to base 2.", Elementary::log2),
                symbolic(FormulaFunction.SINH, "The hyperbolic sine."),
                symbolic(FormulaFunction.COSH, "The hyperbolic cosine."),
                symbolic(FormulaFunction.TANH, "The hyperbolic tangent."),
                numeric("asinh", "The inverse hyperbolic sine.", Elementary::asinh),
                numeric("acosh", "The inverse hyperbolic cosine.", Elementary::acosh),
                numeric("atanh", "The inverse hyperbolic tangent.", Elementary::atanh),
                numeric(
                        "mag2db",
                        "A gain in decibels: `20*log10(x)`.",
                        gain -> Elementary.log10(gain).multiply(Real.of(20))),
                numeric(
                        "db2mag",
                        "The gain of so many decibels: `10^(x/20)`.",
                        level -> Elementary.pow(Scalar.of(10), level.divide(Real.of(20)))));
    }

    private static List<Builtin> counting() {
        return List.of(
                Builtin.named("factorial")
                        .signature("factorial(n)")
                        .documentation("The product of the whole numbers up to `n`.")
                        .example("factorial(20)")
                        .body(call -> Value.of(call.get(0)
                                .matrix()
                                .map(entry -> factorial(
                                        call.get(0).withValue(Value.of(entry)).integer(0, Integer.MAX_VALUE))))),
                Builtin.named("nchoosek")
                        .signature("nchoosek(n, k)")
                        .documentation("The binomial coefficient.")
                        .example("nchoosek(5, 2)")
                        .body(call -> {
                            int all = call.get(0).integer(0, Integer.MAX_VALUE);
                            return Value.of(binomial(all, call.get(1).integer(0, all)));
                        }));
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

    private static Value absolute(Operand x) {
        if (x.value() instanceof ExtendedValue extended) {
            return new ExtendedValue(
                    extended.finite().map(FormulaFunction.ABS::evaluate),
                    extended.signs().stream().map(Math::abs).toList());
        }
        return apply(FormulaFunction.ABS, x);
    }

    private static Real root(Real x, Real degree) {
        if (!x.isNegative()) {
            return Elementary.pow(x, degree.reciprocal());
        } else if (degree.exact()
                .filter(n -> n.isInteger() && n.numerator().testBit(0))
                .isEmpty()) {
            throw new MathException("not-real", "A negative number has a real root only of odd degree.");
        }
        return root(x.negate(), degree).negate();
    }

    private static Rational binomial(int all, int chosen) {
        int fewer = Math.min(chosen, all - chosen);
        Limits.require(
                Math.min(all, fewer * Math.log(all + 1.0) / Math.log(2)),
                Limits.NUMBER_BITS,
                "The number of bits in this exact number");
        BigInteger count = BigInteger.ONE;
        for (int k = 1; k <= fewer; k++) {
            Budget.check();
            count = count.multiply(BigInteger.valueOf(all - fewer + k)).divide(BigInteger.valueOf(k));
        }
        return Rational.of(count);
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
