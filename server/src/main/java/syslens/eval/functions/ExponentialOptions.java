package syslens.eval.functions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import syslens.eval.Parameter;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.MethodChoice;
import syslens.eval.builtin.Operand;
import syslens.expm.Chebyshev;
import syslens.expm.Domain;
import syslens.expm.EigenSeries;
import syslens.expm.Explicit2x2;
import syslens.expm.ExponentialMethod;
import syslens.expm.Idempotent;
import syslens.expm.InverseLaplace;
import syslens.expm.Nilpotent;
import syslens.expm.Pade;
import syslens.expm.Sylvester;
import syslens.expm.Taylor;
import syslens.math.ball.Decimals;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.math.formula.SampledError.Range;

/** Turns the {@code @method} that governs a call into a method for the exponential. */
final class ExponentialOptions {
    private static final int MOST_ORDER = 200;
    private static final int MOST_SERIES_DEGREE = 100;
    private static final int DEFAULT_ORDER = 5;
    private static final Rational MOST_SCALE = Rational.of(1L << 62);

    private ExponentialOptions() {}

    /** The methods of {@code expm}, for {@code Builtin.methods}. */
    static String[] names() {
        return new String[] {
            "idempotent",
            "nilpotent",
            "explicit2x2",
            "sylvester",
            "laplace",
            "taylor",
            "chebyshev",
            "pade",
            "eigenseries"
        };
    }

    /** The chosen method; empty under {@code auto}, or under a method for something else. */
    static Optional<ExponentialMethod> method(Call call) {
        return call.method()
                .filter(choice -> List.of(names()).contains(choice.name()))
                .map(ExponentialOptions::method);
    }

    private static ExponentialMethod method(MethodChoice choice) {
        return switch (choice.name()) {
            case "idempotent" -> new Idempotent();
            case "nilpotent" -> new Nilpotent();
            case "explicit2x2" -> new Explicit2x2();
            case "sylvester" -> new Sylvester();
            case "laplace" -> new InverseLaplace();
            case "taylor" -> taylor(choice);
            case "chebyshev" -> chebyshev(choice);
            case "pade" -> pade(choice);
            default -> new EigenSeries(choice.required("degree").integer(0, MOST_SERIES_DEGREE));
        };
    }

    static Pade pade(MethodChoice choice) {
        return new Pade(
                choice.required("p").integer(0, MOST_ORDER),
                choice.required("l").integer(0, MOST_ORDER),
                scale(choice));
    }

    private static Taylor taylor(MethodChoice choice) {
        if (choice.argument("degree").isPresent() && choice.argument("tol").isPresent()) {
            throw choice.error(
                    "method-argument", "Give taylor a degree or a tol, not both: the tol decides the degree.");
        }
        OptionalInt degree = choice.argument("degree")
                .map(given -> OptionalInt.of(given.integer(0, Taylor.MOST_DEGREE)))
                .orElse(OptionalInt.empty());
        Magnitude tolerance = choice.argument("tol")
                .map(given -> given.positive().minimumMagnitude())
                .orElse(Taylor.DEFAULT_TOLERANCE);
        boolean power = choice.argument("bound")
                .filter(given -> given.choice("apriori", "power").equals("power"))
                .isPresent();
        return new Taylor(degree, tolerance, power, scale(choice));
    }

    private static Chebyshev chebyshev(MethodChoice choice) {
        return new Chebyshev(
                choice.argument("order")
                        .map(given -> given.integer(1, MOST_ORDER))
                        .orElse(DEFAULT_ORDER),
                choice.argument("interval").map(ExponentialOptions::interval),
                choice.argument("radius").map(ExponentialOptions::radiusSquared).orElse(Rational.ONE));
    }

    private static Rational radiusSquared(Operand given) {
        Scalar radius = given.scalar();
        if (!radius.isReal() && !radius.re().containsZero()) {
            throw given.error(
                    "out-of-range",
                    "The radius is real, or imaginary for an oscillatory spectrum, but not in between.");
        }
        return setting(radius.multiply(radius).re());
    }

    /** A setting need not be exact, so an enclosure gives way to a short fraction near it. */
    static Rational setting(Real value) {
        return value.exact()
                .orElseGet(() -> Rational.parse(Decimals.significant(value, 15).text()));
    }

    private static long scale(MethodChoice choice) {
        return choice.argument("scale")
                .map(given -> {
                    Rational scale = given.rational();
                    if (!scale.isInteger() || scale.signum() <= 0 || scale.compareTo(MOST_SCALE) > 0) {
                        throw given.error("out-of-range", "The scale is a whole number from 1 to 2^62.");
                    }
                    return scale.numerator().longValueExact();
                })
                .orElse(1L);
    }

    /** Two rising times, as in {@code [0, 3]}. */
    static Range interval(Operand given) {
        List<Real> ends = given.reals();
        if (ends.size() != 2 || !ends.get(0).isLessThan(ends.get(1))) {
            throw given.error("out-of-range", "Expected an interval of two rising times, as in [0, 3].");
        }
        return new Range(setting(ends.get(0)), setting(ends.get(1)));
    }

    /** The parameters among these symbols with their ranges, and the method's {@code interval} for the rest. */
    static Domain domain(Call call, List<String> symbols) {
        Optional<Range> times =
                call.method().flatMap(choice -> choice.argument("interval")).map(ExponentialOptions::interval);
        Map<String, Real> nominals = new HashMap<>();
        Map<String, Range> ranges = new HashMap<>();
        for (String symbol : symbols) {
            Optional<Parameter> parameter = call.parameter(symbol);
            parameter.ifPresent(declared -> nominals.put(symbol, declared.nominal()));
            Optional<Range> declared = parameter
                    .flatMap(Parameter::range)
                    .map(range -> new Range(setting(range.lower()), setting(range.upper())));
            (parameter.isPresent() ? declared : times).ifPresent(range -> ranges.put(symbol, range));
        }
        return new Domain(nominals, ranges);
    }
}
