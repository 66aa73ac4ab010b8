package syslens.math.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Scalar;
import syslens.math.formula.Mode.Surd;

/** The one-sided z-transform between closed forms in {@code t} and rational functions of {@code z}. */
public final class ZTransform {
    public static final String SHIFT = "z";

    private static final Formula Z = Formula.symbol(SHIFT);

    private ZTransform() {}

    /**
     * The inverse transform by partial fractions of {@code F(z)/z}: {@code z/(z - p)^(k+1)} becomes {@code binomial(n,
     * k) p^(n-k)}. A pole at 0 gives a single sample, written {@code 0^abs(n - k)}. It is exact, real and shared as in
     * {@link Laplace#inverse(FormulaMatrix)}.
     *
     * @param index the number {@code n} of the sample, usually {@code t/Ts}
     */
    public static Signal<FormulaMatrix> inverse(FormulaMatrix transform, Formula index) {
        Laplace.requireWithout(transform.symbols(), Laplace.TIME);
        return new PartialFractions(SHIFT)
                .invert(transform.divide(Z), part -> inverse(part.mode(), part.residues(), index));
    }

    /**
     * The samples from 0 on, given {@code F(z)/z} with {@code z + 1} in place of {@code z}. The residues are the same,
     * but poles that crowd near 1 lose no digits to cancellation (Middleton and Goodwin's delta operator).
     */
    public static FormulaMatrix inverseAboutOne(FormulaMatrix moved, Formula index) {
        return new PartialFractions(SHIFT)
                .invert(moved, part -> inverse(part.mode().movedBy(Formula.ONE), part.residues(), index))
                .regular();
    }

    private static Formula inverse(Mode mode, List<Surd> residues, Formula index) {
        if (mode.kind() == Mode.Kind.SINGLE && mode.center().isZero()) {
            return singleSamples(residues, index);
        }
        Surd polynomial = Surd.ZERO;
        Surd binomial = Surd.ONE;
        for (int k = 0; k < residues.size(); k++) {
            if (k > 0) {
                binomial = mode.multiply(binomial, mode.reciprocal(mode.pole()))
                        .multiply(index.subtract(Formula.of(k - 1)).divide(Formula.of(k)));
            }
            polynomial = polynomial.add(mode.multiply(residues.get(k), binomial));
        }
        if (mode.kind() == Mode.Kind.COMPLEX_PAIR) {
            Formula modulus = mode.center().pow(2).subtract(mode.square()).sqrt();
            Formula angle = argument(mode, modulus).multiply(index);
            return mode.oscillation(polynomial, angle.cos(), angle.sin()).multiply(modulus.pow(index));
        }
        List<Formula> poles = mode.values(mode.pole());
        List<Formula> amplitudes = mode.values(polynomial);
        Formula sum = Formula.ZERO;
        for (int i = 0; i < poles.size(); i++) {
            sum = sum.add(amplitudes.get(i).multiply(poles.get(i).pow(index)));
        }
        return sum;
    }

    private static Formula argument(Mode mode, Formula modulus) {
        Optional<Scalar> across = mode.center().constant();
        Optional<Scalar> up = mode.spread().constant();
        if (across.filter(Scalar::isReal).isEmpty() || up.filter(Scalar::isReal).isEmpty()) {
            // The half-angle form holds whatever the sign of the imaginary part.
            Formula tangent = mode.spread().divide(modulus.add(mode.center()));
            return tangent.apply(FormulaFunction.ATAN).multiply(Formula.of(2));
        }
        return modulus.isExact()
                ? FormulaFunction.ACOS.held(mode.center().divide(modulus))
                : Formula.of(Elementary.atan2(up.get().re(), across.get().re()));
    }

    private static Formula singleSamples(List<Surd> values, Formula index) {
        List<Formula> samples = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            Formula distance = k == 0 ? index : index.subtract(Formula.of(k)).apply(FormulaFunction.ABS);
            samples.add(values.get(k).plain().multiply(Formula.ZERO.pow(distance)));
        }
        return Formula.sum(samples);
    }

    /** The transform of the samples, at multiples of {@code sampleTime}, of what {@link Laplace#forward} accepts. */
    public static Formula forward(Formula signal, Formula sampleTime) {
        Laplace.requireWithout(signal.symbols(), SHIFT);
        List<Formula> terms = new ArrayList<>();
        Wave.in(signal).forEach((wave, polynomials) -> terms.add(forward(wave, polynomials, sampleTime)));
        return Formula.sum(terms).withTrust(signal.sampledError().isPresent() ? Trust.ESTIMATED : Trust.EXACT);
    }

    private static Formula forward(Wave wave, Wave.Pair polynomials, Formula sampleTime) {
        Formula ratio = wave.rate().multiply(sampleTime).exp();
        for (Map.Entry<Formula, Formula> power : wave.powers().entrySet()) {
            ratio = ratio.multiply(power.getKey().pow(power.getValue().multiply(sampleTime)));
        }
        Formula angle = wave.frequency().multiply(sampleTime);
        Formula shifted = Z.subtract(ratio.multiply(angle.cos()));
        Formula across = ratio.multiply(angle.sin());
        boolean steady = angle.isZero();
        return Wave.transform(
                polynomials,
                new Wave.Pair(steady ? Z : Z.multiply(shifted), Z.multiply(across)),
                steady ? shifted : shifted.pow(2).add(across.pow(2)),
                SHIFT,
                Z.multiply(sampleTime).negate());
    }
}
