package syslens.expm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import syslens.expm.auto.AutoExponential;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Magnitude;
import syslens.math.ball.RealRoots;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.SampledError;
import syslens.math.formula.SampledError.Range;

/** Measures an approximate formula for an exponential against the certified one, on a grid over named ranges. */
final class FormulaSampling {
    private static final int TIME_STEPS = 16;
    private static final int PARAMETER_STEPS = 4;
    private static final int MOST_PARAMETER_POINTS = 25;
    private static final int REFERENCE_DIGITS = 18;

    /** The default range of times ends after about this many of the shortest time constant. */
    private static final double TIME_CONSTANTS = 6;

    private static final int GROWTH_POWER = 8;

    private final FormulaMatrix matrix;
    private final FormulaMatrix formula;
    private final Map<String, Range> ranges;
    private final Magnitude[] errors;
    private boolean hasPole;

    private FormulaSampling(FormulaMatrix matrix, FormulaMatrix formula, Map<String, Range> ranges) {
        this.matrix = matrix;
        this.formula = formula;
        this.ranges = ranges;
        this.errors = new Magnitude[matrix.rows() * matrix.rows()];
        Arrays.fill(errors, Magnitude.ZERO);
    }

    /** The approximation to {@code exp(matrix)} as an estimate, each entry with its largest sampled error. */
    static Computed<FormulaMatrix> measure(Computed<FormulaMatrix> approximation, FormulaMatrix matrix, Domain domain) {
        FormulaSampling sampling = new FormulaSampling(matrix, approximation.value(), ranges(matrix, domain));
        List<String> parameters =
                matrix.symbols().stream().filter(domain.nominals()::containsKey).toList();
        List<String> times = matrix.symbols().stream()
                .filter(symbol -> !parameters.contains(symbol))
                .toList();
        sampling.parameterPoints(parameters).forEach(point -> sampling.sampleTimes(point, times));
        Map<String, Object> named = new LinkedHashMap<>();
        sampling.ranges.forEach((symbol, range) -> named.put(symbol, List.of(range.low(), range.high())));
        Computed<FormulaMatrix> result =
                approximation.map(unused -> sampling.estimate()).withDetail("sampled_over", named);
        return sampling.hasPole
                ? result.withCaveat(
                        "pole-in-range",
                        "This formula has a pole within the sampled range, where its error has no limit.")
                : result;
    }

    /** The range of each symbol: as given, half the nominal value either way, or the first few time constants. */
    static Map<String, Range> ranges(FormulaMatrix matrix, Domain domain) {
        Map<String, Scalar> nominal = new HashMap<>();
        matrix.symbols().forEach(symbol -> nominal.put(symbol, Scalar.ONE));
        domain.nominals().forEach((symbol, value) -> nominal.put(symbol, Scalar.of(value)));
        Map<String, Range> ranges = new TreeMap<>();
        for (String symbol : matrix.symbols()) {
            Range range = domain.ranges().get(symbol);
            if (range == null && domain.nominals().containsKey(symbol)) {
                Rational center = domain.nominals().get(symbol).midpoint();
                Rational half = center.isZero() ? Rational.HALF : center.abs().scale(-1);
                range = new Range(center.subtract(half), center.add(half));
            }
            ranges.put(
                    symbol,
                    range != null
                            ? range
                            : naturalTimes(matrix.derivative(symbol).evaluate(nominal)));
        }
        return ranges;
    }

    /** From 0 to a round time by which the fastest mode of {@code exp(A t)} has shown itself. */
    static Range naturalTimes(Matrix a) {
        Magnitude power =
                MatrixPolynomials.rowSumNorm(MatrixPolynomials.power(MatrixPolynomials.rounded(a), GROWTH_POWER));
        double digits = Math.log10(TIME_CONSTANTS) - power.log2() / GROWTH_POWER / AutoExponential.BITS_PER_DIGIT;
        boolean nilpotent = power.log2() / GROWTH_POWER < a.largest().log2() - 16 || power.isZero();
        if (nilpotent) {
            return new Range(Rational.ZERO, Rational.ONE);
        }
        double leading = Math.pow(10, digits - Math.floor(digits));
        Rational end = Rational.of(10)
                .pow((long) Math.floor(digits))
                .multiply(Rational.of(leading < 2 ? 1 : leading < 5 ? 2 : 5));
        return new Range(Rational.ZERO, end);
    }

    /** A full grid for one or two parameters; for more, a fixed scatter of corners and inner points. */
    private List<Map<String, Scalar>> parameterPoints(List<String> parameters) {
        double gridPoints = Math.pow(PARAMETER_STEPS + 1, parameters.size());
        Random scatter = new Random(1);
        List<Map<String, Scalar>> points = new ArrayList<>();
        for (int index = 0; index < Math.min(gridPoints, MOST_PARAMETER_POINTS); index++) {
            Map<String, Scalar> point = new HashMap<>();
            int rest = index;
            for (String symbol : parameters) {
                int scattered =
                        index % 2 == 0 ? scatter.nextInt(2) * PARAMETER_STEPS : scatter.nextInt(PARAMETER_STEPS + 1);
                int step = gridPoints <= MOST_PARAMETER_POINTS ? rest % (PARAMETER_STEPS + 1) : scattered;
                point.put(symbol, Scalar.of(range(symbol).at(step, PARAMETER_STEPS)));
                rest /= PARAMETER_STEPS + 1;
            }
            points.add(point);
        }
        return points;
    }

    private void sampleTimes(Map<String, Scalar> parameters, List<String> times) {
        Map<String, Formula> fixed = new HashMap<>();
        parameters.forEach((symbol, value) -> fixed.put(symbol, Formula.of(value)));
        FormulaMatrix argument;
        try {
            argument = matrix.substitute(fixed);
        } catch (MathException undefinedHere) {
            // Where the matrix itself has no value there is nothing to approximate.
            Budget.check();
            return;
        }
        try {
            FormulaMatrix inTime = formula.substitute(fixed);
            hasPole |= times.size() == 1 && hasPole(inTime, times.get(0));
            for (int step = 0; step <= (times.isEmpty() ? 0 : TIME_STEPS); step++) {
                Map<String, Scalar> point = new HashMap<>();
                for (String symbol : times) {
                    point.put(symbol, Scalar.of(range(symbol).at(step, TIME_STEPS)));
                }
                record(inTime.evaluate(point)
                        .subtract(Exponential.normwise(argument.evaluate(point), REFERENCE_DIGITS)
                                .value()));
            }
        } catch (MathException refusal) {
            if (!refusal.code().equals("division-by-zero")) {
                throw refusal;
            }
            hasPole = true;
        }
    }

    /** Sampling steps over poles, so the roots of the denominators are isolated. */
    private boolean hasPole(FormulaMatrix inTime, String symbol) {
        Range range = range(symbol);
        return inTime.entries()
                .map(Formula::denominator)
                .distinct()
                .flatMap(denominator ->
                        denominator.polynomial(symbol).flatMap(polynomial -> polynomial.exact()).stream())
                .anyMatch(polynomial -> polynomial.degree() > 0
                        && !RealRoots.between(polynomial, range.low(), range.high())
                                .isEmpty());
    }

    private void record(Matrix difference) {
        int size = difference.rows();
        Arrays.setAll(
                errors,
                at -> errors[at].max(difference.get(at / size, at % size).magnitude()));
    }

    private Range range(String symbol) {
        return Objects.requireNonNull(ranges.get(symbol));
    }

    private FormulaMatrix estimate() {
        int size = formula.rows();
        return FormulaMatrix.of(size, size, (i, j) -> {
            Formula entry = formula.get(i, j);
            boolean unbounded = hasPole && !entry.denominator().symbols().isEmpty();
            return entry.withSampledError(
                    new SampledError(unbounded ? Magnitude.INFINITE : errors[i * size + j], ranges));
        });
    }
}
