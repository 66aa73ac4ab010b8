package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.List;
import syslens.math.Budget;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Scalar;

/** The modes of a real, strictly proper {@code numerator / prod(x - pole)}, from its residues. Multiplicities must be true ones. */
final class PartialFractions {
    private PartialFractions() {}

    /** The inverse Laplace transform. */
    static List<Mode> continuous(Polynomial numerator, List<Root> poles) {
        List<Mode> modes = new ArrayList<>();
        for (Root pole : poles) {
            if (!pole.value().im().isNegative()) {
                List<Scalar> amplitude = new ArrayList<>();
                Real factorial = Real.ONE;
                for (Scalar residue : residues(numerator, pole, poles)) {
                    amplitude.add(residue.divide(factorial));
                    factorial = factorial.multiply(amplitude.size());
                }
                modes.add(new Mode(pole.value(), Polynomial.of(amplitude)));
            }
        }
        return modes;
    }

    /**
     * Modes that pass through the inverse z-transform of {@code z} times the quotient, at every sample from its order on.
     * The residue of order {@code j + 1} contributes {@code binomial(k, j) pole^(k - j)}; a pole at zero, nothing.
     */
    static List<Mode> sampled(Polynomial numerator, List<Root> poles) {
        List<Mode> modes = new ArrayList<>();
        for (Root pole : poles) {
            if (!pole.value().isZero() && !pole.value().im().isNegative()) {
                Polynomial amplitude = Polynomial.ZERO;
                Polynomial binomial = Polynomial.ONE;
                long order = 0;
                for (Scalar residue : residues(numerator, pole, poles)) {
                    amplitude = amplitude.add(binomial.multiply(residue));
                    binomial = binomial.multiply(Polynomial.of(Scalar.of(-order), Scalar.ONE))
                            .divide(pole.value().rounded().multiply(Real.of(order + 1)));
                    order++;
                }
                modes.add(new Mode(Elementary.log(pole.value()), amplitude));
            }
        }
        return modes;
    }

    /** The coefficients of {@code (x - pole)^-1, (x - pole)^-2, ...}, doubled for a pole that stands for a pair. */
    private static List<Scalar> residues(Polynomial numerator, Root pole, List<Root> poles) {
        Budget.check();
        List<Scalar> series =
                new ArrayList<>(numerator.taylorCoefficients(pole.value().rounded(), pole.multiplicity()));
        for (Root other : poles) {
            for (int count = other.equals(pole) ? 0 : other.multiplicity(); count > 0; count--) {
                divide(series, pole.value().subtract(other.value()).rounded());
            }
        }
        List<Scalar> residues = new ArrayList<>();
        series.forEach(
                coefficient -> residues.add(0, coefficient.scale(pole.value().isReal() ? 0 : 1)));
        return residues;
    }

    /** Divides a power series in {@code x} by {@code offset + x}, in place. */
    private static void divide(List<Scalar> series, Scalar offset) {
        Scalar inverse = offset.reciprocal();
        for (int j = 0; j < series.size(); j++) {
            series.set(
                    j,
                    series.get(j)
                            .subtract(j == 0 ? Scalar.ZERO : series.get(j - 1))
                            .multiply(inverse));
        }
    }
}
