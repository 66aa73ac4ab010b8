package syslens.pencil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Puts one question to every {@link ResolventMethod}, and sets the answers beside that of {@code auto}. */
public final class ResolventComparison {
    private static final double NANOS_PER_MILLI = 1e6;

    /**
     * What one method did.
     *
     * @param answer absent if it refused
     * @param error the size of its difference from the answer of auto; absent if that holds parameters
     * @param remark why it refused, or else nothing
     */
    public record Row(
            String method,
            Optional<FormulaMatrix> answer,
            Optional<Magnitude> error,
            double milliseconds,
            String remark) {}

    private record Entrant(String label, ResolventMethod method) {}

    private ResolventComparison() {}

    /** A row for each method. What auto refuses is refused; each other method gets a share of the time that is left. */
    public static List<Row> of(Function<ResolventMethod, FormulaMatrix> question, String variable) {
        long start = System.nanoTime();
        FormulaMatrix reference = question.apply(ResolventMethod.auto());
        List<Row> rows = new ArrayList<>();
        rows.add(new Row("auto", Optional.of(reference), Optional.of(reference.bound()), since(start), ""));
        List<Entrant> entrants = List.of(
                new Entrant("vandermonde", new VandermondeMethod(Optional.empty())),
                new Entrant("dft", new DftMethod()),
                new Entrant(
                        "faddeev forward",
                        new FaddeevMethod(Optional.of(FaddeevMethod.Direction.FORWARD), Optional.empty())),
                new Entrant(
                        "faddeev backward",
                        new FaddeevMethod(Optional.of(FaddeevMethod.Direction.BACKWARD), Optional.empty())));
        for (Entrant entrant : entrants) {
            start = System.nanoTime();
            try {
                Budget share = Budget.current().share(1.0 / (entrants.size() + 2 - rows.size()));
                FormulaMatrix answer = share.run(() -> question.apply(entrant.method));
                double milliseconds = since(start);
                rows.add(new Row(
                        entrant.label, Optional.of(answer), distance(answer, reference, variable), milliseconds, ""));
            } catch (MathException refusal) {
                rows.add(
                        new Row(entrant.label, Optional.empty(), Optional.empty(), since(start), refusal.getMessage()));
            }
        }
        return rows;
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / NANOS_PER_MILLI;
    }

    /** For unequal fractions a/b and c/d, the largest coefficient of ad - bc over that of bd. */
    private static Optional<Magnitude> distance(FormulaMatrix answer, FormulaMatrix reference, String variable) {
        List<Formula> ours = answer.entries().toList();
        List<Formula> theirs = reference.entries().toList();
        Magnitude largest = Magnitude.ZERO;
        for (int k = 0; k < ours.size(); k++) {
            Budget.check();
            if (!ours.get(k).isExact() || !ours.get(k).equals(theirs.get(k))) {
                Formula gap = ours.get(k).subtract(theirs.get(k));
                if (!List.of(variable).containsAll(gap.symbols())) {
                    return Optional.empty();
                }
                largest = largest.max(size(gap.numerator(), variable).divide(size(gap.denominator(), variable)));
            }
        }
        return Optional.of(largest);
    }

    private static Magnitude size(Formula polynomial, String variable) {
        return polynomial.polynomial(variable).orElseThrow().coefficients().stream()
                .map(Scalar::magnitude)
                .reduce(Magnitude.ZERO, Magnitude::max);
    }
}
