package syslens.eval.functions;

import static syslens.eval.functions.EachEntry.numeric;
import static syslens.eval.functions.EachEntry.ofTwo;
import static syslens.eval.functions.EachEntry.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import syslens.eval.builtin.Builtin;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.math.formula.FormulaFunction;

/** Trigonometry, in radians and in degrees. */
final class AngleFunctions {
    private AngleFunctions() {}

    static List<Builtin> all() {
        return Stream.concat(inRadians().stream(), inDegrees().stream()).toList();
    }

    private static List<Builtin> inRadians() {
        return List.of(
                symbolic(FormulaFunction.SIN, "The sine of an angle in radians."),
                symbolic(FormulaFunction.COS, "The cosine of an angle in radians."),
                symbolic(FormulaFunction.TAN, "The tangent of an angle in radians."),
                numeric("sec", "`1/cos(x)`.", angle -> Elementary.cos(angle).reciprocal()),
                numeric("csc", "`1/sin(x)`.", angle -> Elementary.sin(angle).reciprocal()),
                numeric(
                        "cot",
                        "`cos(x)/sin(x)`.",
                        angle -> Elementary.cos(angle).divide(Elementary.sin(angle))),
                symbolic(FormulaFunction.ASIN, "The inverse sine, in radians."),
                symbolic(FormulaFunction.ACOS, "The inverse cosine, in radians."),
                symbolic(FormulaFunction.ATAN, "The inverse tangent, in radians."),
                ofTwo("atan2(y, x)", "The angle of the point (x, y), from -pi to pi.", Elementary::atan2));
    }

    private static List<Builtin> inDegrees() {
        return List.of(
                numeric("deg2rad", "Degrees in radians.", AngleFunctions::radians),
                numeric("rad2deg", "Radians in degrees.", AngleFunctions::degrees),
                numeric("sind", "The sine of an angle in degrees: exact if it is rational.", AngleFunctions::sine),
                numeric("cosd", "The cosine of an angle in degrees: exact if it is rational.", AngleFunctions::cosine),
                numeric(
                        "tand",
                        "The tangent of an angle in degrees.",
                        angle -> sine(angle).divide(cosine(angle))),
                numeric("asind", "The inverse sine, in degrees.", x -> degrees(Elementary.asin(x))),
                numeric("acosd", "The inverse cosine, in degrees.", x -> degrees(Elementary.acos(x))),
                numeric("atand", "The inverse tangent, in degrees.", x -> degrees(Elementary.atan(x))),
                ofTwo(
                        "atan2d(y, x)",
                        "The angle of the point (x, y), from -180 to 180 degrees.",
                        (y, x) -> degrees(Scalar.of(Elementary.atan2(y, x))).re()));
    }

    private static Scalar cosine(Scalar degrees) {
        return sine(degrees.add(Scalar.of(90)));
    }

    /** By Niven's theorem, the only rational sines of a rational number of degrees are 0, 1/2 and 1, with a sign. */
    private static Scalar sine(Scalar degrees) {
        Optional<Rational> whole = degrees.re().exact().filter(exact -> degrees.isReal() && exact.isInteger());
        if (whole.isEmpty()) {
            return Elementary.sin(radians(degrees));
        }
        int angle = whole.get().numerator().mod(BigInteger.valueOf(360)).intValue();
        Scalar size = switch (angle % 180) {
            case 0 -> Scalar.ZERO;
            case 30, 150 -> Scalar.of(Rational.of(1, 2));
            case 90 -> Scalar.ONE;
            default -> Elementary.sin(radians(Scalar.of(angle % 180)));
        };
        return angle < 180 ? size : size.negate();
    }

    private static Scalar radians(Scalar degrees) {
        return degrees.multiply(Elementary.pi()).divide(Real.of(180));
    }

    private static Scalar degrees(Scalar radians) {
        return radians.multiply(Real.of(180)).divide(Elementary.pi());
    }
}
