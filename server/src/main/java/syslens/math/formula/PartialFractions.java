package syslens.math.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.formula.Mode.Surd;

/**
 * Partial fractions of rational functions in one symbol.
 *
 * <p>At a pole {@code p} of multiplicity {@code m}, write {@code D(p + h) = h^m Q(h)}. The residues of {@code N/D} are
 * the first {@code m} coefficients of the series {@code N(p + h)/Q(h)}. They are linear in {@code N}, so the series of
 * {@code (p + h)^j/Q(h)} are kept, and each further numerator over the same denominator costs O(n^2).
 */
public final class PartialFractions {
    private final String symbol;
    private final Modes modes;
    private final Map<Formula, List<Basis>> bases = new HashMap<>();

    /** The term {@code residue / (x - pole)^order}. */
    public record Fraction(Formula residue, Formula pole, int order) {}

    /** The fractions, and the ascending coefficients of the polynomial that is added to them. */
    public record Expansion(List<Fraction> fractions, List<Formula> polynomial) {}

    /** The residues at one mode, of order 1, 2 and so on. */
    record Part(Mode mode, List<Surd> residues) {}

    PartialFractions(String symbol) {
        this.symbol = symbol;
        this.modes = new Modes(symbol);
    }

    /** Expands a formula that is rational in {@code symbol}. The orders of a repeated pole ascend. */
    public static Expansion of(Formula formula, String symbol) {
        PartialFractions expansion = new PartialFractions(symbol);
        List<Fraction> fractions = new ArrayList<>();
        for (Part part : expansion.parts(formula)) {
            List<Formula> poles = part.mode.values(part.mode.pole());
            for (int which = 0; which < poles.size(); which++) {
                for (int order = 1; order <= part.residues.size(); order++) {
                    Formula residue =
                            part.mode.values(part.residues.get(order - 1)).get(which);
                    fractions.add(new Fraction(residue, poles.get(which), order));
                }
            }
        }
        return new Expansion(fractions, expansion.polynomialPart(formula));
    }

    /** The inverse transform of each entry, given that of the fractions at one mode. */
    Signal<FormulaMatrix> invert(FormulaMatrix matrix, Function<Part, Formula> inverse) {
        FormulaMatrix regular = matrix.map(
                entry -> Formula.sum(parts(entry).stream().map(inverse).toList()));
        List<List<Formula>> polynomials =
                matrix.entries().map(this::polynomialPart).toList();
        int count = polynomials.stream().mapToInt(List::size).max().orElse(0);
        List<FormulaMatrix> impulses = IntStream.range(0, count)
                .mapToObj(order -> FormulaMatrix.of(matrix.rows(), matrix.columns(), (i, j) -> {
                    List<Formula> polynomial = polynomials.get(i * matrix.columns() + j);
                    return order < polynomial.size() ? polynomial.get(order) : Formula.ZERO;
                }))
                .toList();
        return new Signal<>(regular, impulses);
    }

    private List<Part> parts(Formula formula) {
        List<Formula> numerator = numerator(formula);
        return bases.computeIfAbsent(formula.withoutSampledError().denominator(), this::basesOf).stream()
                .map(basis -> basis.part(numerator))
                .toList();
    }

    private List<Formula> numerator(Formula formula) {
        if (!formula.isRationalIn(symbol)) {
            throw new MathException(
                    "not-rational",
                    "This needs a quotient of polynomials in " + symbol + ", with " + symbol
                            + " inside no function. For a delay, use a rational approximation.");
        }
        Trust label = formula.sampledError().isPresent() ? Trust.ESTIMATED : Trust.EXACT;
        return formula.withoutSampledError().numerator().coefficients(symbol).stream()
                .map(coefficient -> coefficient.withTrust(label))
                .toList();
    }

    private List<Basis> basesOf(Formula denominator) {
        List<Formula> coefficients = denominator.coefficients(symbol);
        Function<List<Mode>, List<Basis>> expand = found ->
                found.stream().map(mode -> new Basis(mode, coefficients)).toList();
        try {
            return expand.apply(modes.byFactors(denominator));
        } catch (MathException refusal) {
            if (!refusal.code().equals("division-by-zero")) {
                throw refusal;
            }
            // Two factors have roots that cannot be told apart, so they are found as one cluster.
            return expand.apply(modes.ofFactor(denominator));
        }
    }

    private List<Formula> polynomialPart(Formula formula) {
        List<Formula> divisor = formula.withoutSampledError().denominator().coefficients(symbol);
        return PolynomialDivision.of(numerator(formula), divisor).quotient();
    }

    /** The series of {@code (p + h)^j / Q(h)} at one mode. */
    private static final class Basis {
        private final Mode mode;
        private final List<List<Surd>> series = new ArrayList<>();

        Basis(Mode mode, List<Formula> denominator) {
            this.mode = mode;
            int order = mode.multiplicity();
            List<Surd> shifted = new ArrayList<>(Collections.nCopies(2 * order, Surd.ZERO));
            for (int power = denominator.size() - 1; power >= 0; power--) {
                shifted = timesArgument(shifted);
                shifted.set(0, shifted.get(0).add(Surd.of(denominator.get(power))));
            }
            series.add(reciprocal(shifted.subList(order, 2 * order)));
        }

        Part part(List<Formula> numerator) {
            while (series.size() < numerator.size()) {
                series.add(timesArgument(series.get(series.size() - 1)));
            }
            List<Surd> residues = new ArrayList<>();
            for (int k = mode.multiplicity() - 1; k >= 0; k--) {
                Budget.check();
                Surd sum = Surd.ZERO;
                for (int power = 0; power < numerator.size(); power++) {
                    sum = sum.add(series.get(power).get(k).multiply(numerator.get(power)));
                }
                residues.add(sum.multiply(mode.weight()));
            }
            return new Part(mode, residues);
        }

        private List<Surd> timesArgument(List<Surd> terms) {
            Budget.check();
            List<Surd> product = new ArrayList<>();
            for (int k = 0; k < terms.size(); k++) {
                product.add(mode.multiply(terms.get(k), mode.pole()).add(k == 0 ? Surd.ZERO : terms.get(k - 1)));
            }
            return product;
        }

        private List<Surd> reciprocal(List<Surd> terms) {
            List<Surd> result = new ArrayList<>(List.of(mode.reciprocal(terms.get(0))));
            Surd factor = result.get(0).multiply(Formula.ONE.negate());
            for (int k = 1; k < terms.size(); k++) {
                Budget.check();
                Surd sum = Surd.ZERO;
                for (int i = 1; i <= k; i++) {
                    sum = sum.add(mode.multiply(terms.get(i), result.get(k - i)));
                }
                result.add(mode.multiply(sum, factor));
            }
            return result;
        }
    }
}
