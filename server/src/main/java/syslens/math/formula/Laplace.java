package syslens.math.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.formula.Mode.Surd;

/** The one-sided Laplace transform between closed forms in {@code t} and rational functions of {@code s}. */
public final class Laplace {
    public static final String TIME = "t";
    public static final String FREQUENCY = "s";

    private static final Formula T = Formula.symbol(TIME);
    private static final Formula S = Formula.symbol(FREQUENCY);

    private Laplace() {}

    /** The inverse transform of one formula; see {@link #inverse(FormulaMatrix)}. */
    public static Signal<Formula> inverse(Formula transform) {
        Signal<FormulaMatrix> signal = inverse(FormulaMatrix.of(transform));
        return new Signal<>(
                signal.regular().get(0, 0),
                signal.impulses().stream().map(impulse -> impulse.get(0, 0)).toList());
    }

    /**
     * The inverse transform by partial fractions: {@code 1/(s - p)^(k+1)} becomes {@code t^k exp(p t)/k!}.
     *
     * <p>It is in real terms if the coefficients are real, and exact where a denominator splits into linear and
     * quadratic factors. Other poles give coefficients enclosed at the working precision. Entries share their poles.
     *
     * @throws MathException {@code not-rational}, or {@code no-closed-form} if a factor of degree three or more holds
     *     parameters
     */
    public static Signal<FormulaMatrix> inverse(FormulaMatrix transform) {
        requireWithout(transform.symbols(), TIME);
        return new PartialFractions(FREQUENCY).invert(transform, Laplace::inverse);
    }

    private static Formula inverse(PartialFractions.Part part) {
        Mode mode = part.mode();
        Surd polynomial = Surd.ZERO;
        Formula power = Formula.ONE;
        for (int k = 0; k < part.residues().size(); k++) {
            polynomial = polynomial.add(part.residues().get(k).multiply(power));
            power = power.multiply(T).divide(Formula.of(k + 1));
        }
        if (mode.kind() == Mode.Kind.COMPLEX_PAIR) {
            Formula angle = mode.spread().multiply(T);
            return mode.oscillation(polynomial, angle.cos(), angle.sin())
                    .multiply(mode.center().multiply(T).exp());
        }
        List<Formula> poles = mode.values(mode.pole());
        List<Formula> amplitudes = mode.values(polynomial);
        Formula sum = Formula.ZERO;
        for (int i = 0; i < poles.size(); i++) {
            sum = sum.add(amplitudes.get(i).multiply(poles.get(i).multiply(T).exp()));
        }
        return sum;
    }

    /**
     * The transform of a sum of products of powers of {@code t}, exponentials, sines and cosines.
     *
     * @throws MathException {@code no-closed-form} for any other formula
     */
    public static Formula forward(Formula signal) {
        requireWithout(signal.symbols(), FREQUENCY);
        List<Formula> terms = new ArrayList<>();
        Wave.in(signal).forEach((wave, polynomials) -> terms.add(forward(wave, polynomials)));
        return Formula.sum(terms).withTrust(signal.sampledError().isPresent() ? Trust.ESTIMATED : Trust.EXACT);
    }

    private static Formula forward(Wave wave, Wave.Pair polynomials) {
        Formula shifted = S.subtract(wave.rate());
        for (Map.Entry<Formula, Formula> power : wave.powers().entrySet()) {
            shifted = shifted.subtract(power.getKey().apply(FormulaFunction.LOG).multiply(power.getValue()));
        }
        boolean steady = wave.frequency().isZero();
        return Wave.transform(
                polynomials,
                new Wave.Pair(steady ? Formula.ONE : shifted, wave.frequency()),
                steady ? shifted : shifted.pow(2).add(wave.frequency().pow(2)),
                FREQUENCY,
                Formula.ONE.negate());
    }

    static void requireWithout(List<String> symbols, String target) {
        if (symbols.contains(target)) {
            throw new MathException(
                    "mixed-symbols", "This formula already holds " + target + ", the symbol of its transform.");
        }
    }
}
