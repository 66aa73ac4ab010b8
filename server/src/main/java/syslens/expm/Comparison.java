package syslens.expm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.formula.SampledError.Range;

/** Puts one exponential to every method, and measures each answer against a far more accurate one. */
public final class Comparison {
    private static final double NANOS_PER_MILLI = 1e6;
    private static final int CHEBYSHEV_ORDER = 5;
    private static final int SERIES_DEGREE = 10;

    /** The reference has this many digits more than were asked for, unless the matrix is too large for that. */
    private static final int SPARE_DIGITS = 40;

    private static final int SPARE_DIGITS_WHEN_LARGE = 10;
    private static final int LARGE = 32;

    /** Beyond this norm, the Taylor polynomial is scaled. */
    private static final double UNSCALED_NORM = 100;

    /** The exponential that is asked for, at any time and by any method. */
    @FunctionalInterface
    public interface Question {
        Computed<Matrix> answer(ExponentialMethod method, Real time, int digits);
    }

    /** A method with its settings, and how they are written after {@code @method}. */
    public record Entrant(String label, ExponentialMethod method) {}

    /** How far a result is from the truth at most, and how far it says it is. */
    public record Accuracy(Magnitude error, Magnitude bound) {}

    /**
     * What one method did.
     *
     * @param accuracy at each time; empty if the method refused
     * @param remark why it refused, or what it warned of, or else nothing
     */
    public record Row(Entrant entrant, List<Accuracy> accuracy, double milliseconds, String remark) {}

    private Comparison() {}

    /** Every method, with settings that suit one matrix of this norm. */
    public static List<Entrant> entrantsForNorm(Magnitude norm) {
        long scale = 1L << (int) Math.max(0, Math.min(62, Math.ceil(norm.log2())));
        long taylorScale = norm.isAtMost(Magnitude.of(UNSCALED_NORM)) ? 1 : scale;
        List<Entrant> entrants = closedForms();
        entrants.add(new Entrant(
                "taylor(tol = 1e-13" + scaleText(taylorScale) + ")",
                new Taylor(OptionalInt.empty(), Taylor.DEFAULT_TOLERANCE, false, taylorScale)));
        entrants.add(chebyshev(Optional.empty()));
        entrants.add(pade(6, scale));
        entrants.add(new Entrant("eigenseries(" + SERIES_DEGREE + ")", new EigenSeries(SERIES_DEGREE)));
        return entrants;
    }

    /** The methods with settings that stay fixed over an interval, so that their errors show how they grow. */
    public static List<Entrant> entrantsOver(Range interval) {
        List<Entrant> entrants = closedForms();
        entrants.add(new Entrant("taylor(degree = " + SERIES_DEGREE + ")", Taylor.ofDegree(SERIES_DEGREE)));
        entrants.add(chebyshev(Optional.empty()));
        entrants.add(chebyshev(Optional.of(interval)));
        entrants.add(pade(3, 1));
        entrants.add(pade(1, 3));
        entrants.add(pade(6, 1));
        return entrants;
    }

    private static List<Entrant> closedForms() {
        List<Entrant> entrants = new ArrayList<>();
        for (ExponentialMethod method : List.of(
                Exponential.AUTO,
                new Idempotent(),
                new Nilpotent(),
                new Explicit2x2(),
                new Sylvester(),
                new InverseLaplace())) {
            entrants.add(new Entrant(method.name(), method));
        }
        return entrants;
    }

    private static Entrant chebyshev(Optional<Range> interval) {
        String centred = interval.map(range -> ", interval = " + range).orElse("");
        return new Entrant(
                "chebyshev(order = " + CHEBYSHEV_ORDER + centred + ")",
                new Chebyshev(CHEBYSHEV_ORDER, interval, Rational.ONE));
    }

    private static Entrant pade(int degree, long scale) {
        return new Entrant("pade(" + degree + ", " + degree + scaleText(scale) + ")", new Pade(degree, degree, scale));
    }

    private static String scaleText(long scale) {
        return scale == 1 ? "" : ", scale = " + scale;
    }

    /** From 0 to a round time by which the fastest mode of {@code exp(A t)} has shown itself. */
    public static Range naturalTimes(Matrix a) {
        return FormulaSampling.naturalTimes(a);
    }

    /**
     * A row for each entrant, those that refuse last. What {@code auto} refuses is refused; each method gets a share of
     * the time left.
     */
    public static List<Row> of(Question question, List<Entrant> entrants, List<Real> times, int digits) {
        int size = question.answer(Exponential.AUTO, Real.ZERO, digits).value().rows();
        int referenceDigits = digits + (size < LARGE ? SPARE_DIGITS : SPARE_DIGITS_WHEN_LARGE);
        List<Matrix> truths = times.stream()
                .map(time ->
                        question.answer(Exponential.AUTO, time, referenceDigits).value())
                .toList();
        List<Row> rows = new ArrayList<>();
        for (Entrant entrant : entrants) {
            Budget.check();
            Budget share = Budget.current().share(1.0 / Math.min(4, entrants.size() + 1 - rows.size()));
            rows.add(share.run(() -> row(question, entrant, times, truths, digits)));
        }
        rows.sort(Comparator.comparing(row -> row.accuracy().isEmpty()));
        return rows;
    }

    private static Row row(Question question, Entrant entrant, List<Real> times, List<Matrix> truths, int digits) {
        List<Accuracy> accuracy = new ArrayList<>();
        String remark = "";
        long nanos = 0;
        try {
            for (Real time : times) {
                long start = System.nanoTime();
                Computed<Matrix> answer = question.answer(entrant.method(), time, digits);
                nanos += System.nanoTime() - start;
                Matrix value = answer.value();
                Magnitude error = distance(value, truths.get(accuracy.size())).min(value.bound());
                accuracy.add(new Accuracy(error, value.bound()));
                remark = answer.caveats().isEmpty()
                        ? remark
                        : answer.caveats().get(0).message();
            }
        } catch (MathException refusal) {
            boolean slow = refusal.code().equals(Budget.TIME_LIMIT);
            return new Row(
                    entrant, List.of(), 0, slow ? "It did not finish in its share of the time." : refusal.getMessage());
        }
        return new Row(entrant, accuracy, nanos / NANOS_PER_MILLI, remark);
    }

    private static Magnitude distance(Matrix value, Matrix truth) {
        Magnitude largest = Magnitude.ZERO;
        for (int i = 0; i < value.rows(); i++) {
            for (int j = 0; j < value.columns(); j++) {
                Scalar difference = value.get(i, j).center().subtract(truth.get(i, j));
                largest = largest.max(difference.magnitude());
            }
        }
        return largest;
    }
}
