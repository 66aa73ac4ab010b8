package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.List;
import syslens.math.Budget;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/**
 * The modes of a step response, from the residues at the enclosed poles.
 *
 * <p>A cluster of poles is treated as one multiple pole whose value is the whole enclosure. That is sound: the cluster's
 * share is a divided difference, which by the formula of Hermite and Genocchi is an average of the multiple-pole
 * expression over points between its poles, and an enclosure is convex.
 */
final class PartialFractions {
    private PartialFractions() {}

    /** The decaying part of the inverse Laplace transform of {@code numerator / (s prod(s - pole))}. */
    static List<Mode> continuous(Polynomial numerator, List<Root> poles) {
        List<Mode> modes = new ArrayList<>();
        for (Root pole : poles) {
            if (!pole.value().im().isNegative()) {
                List<Scalar> residues = residues(numerator, pole, poles, Scalar.ZERO);
                List<Scalar> amplitude = new ArrayList<>();
                Real factorial = Real.ONE;
                for (int power = 0; power < residues.size(); power++) {
                    amplitude.add(residues.get(power).divide(factorial));
                    factorial = factorial.multiply(power + 1L);
                }
                modes.add(new Mode(pole.value(), Polynomial.of(amplitude)));
            }
        }
        return modes;
    }

    /**
     * Modes that pass through the decaying part of the inverse z-transform of
     * {@code z numerator / ((z - 1) prod(z - pole))}, at every sample from the order of the system on.
     */
    static List<Mode> sampled(Polynomial numerator, List<Root> poles, boolean exactMultiplicities) {
        List<Mode> modes = new ArrayList<>();
        for (Root pole : poles) {
            Scalar value = pole.value();
            if (value.isZero() || value.im().isNegative()) {
                continue;
            }
            // The residue of order j + 1 contributes binomial(k, j) pole^(k - j). A pole that may be zero has no
            // logarithm, so its modulus stands in for it, with a coefficient of any sign.
            boolean vanishing = value.containsZero();
            Scalar base = vanishing ? Scalar.of(value.magnitude().toReal()) : value;
            List<Polynomial> amplitudes = new ArrayList<>();
            Polynomial binomial = Polynomial.ONE;
            for (Scalar residue : residues(numerator, pole, poles, Scalar.ONE)) {
                amplitudes.add(binomial.multiply(vanishing ? Scalar.ZERO.widen(residue.magnitude()) : residue));
                Rational next = Rational.of(amplitudes.size());
                binomial = binomial.multiply(
                                Polynomial.X.subtract(Polynomial.of(Scalar.of(next.subtract(Rational.ONE)))))
                        .divide(base.multiply(Real.of(next)));
            }
            Scalar rate = logarithm(base);
            // Within a cluster each order averages over different points, so the amplitudes must not be added.
            (exactMultiplicities ? List.of(amplitudes.stream().reduce(Polynomial.ZERO, Polynomial::add)) : amplitudes)
                    .forEach(amplitude -> modes.add(new Mode(rate, amplitude)));
        }
        return modes;
    }

    /** A logarithm that stays narrow for an enclosure on the negative axis. */
    private static Scalar logarithm(Scalar value) {
        return value.re().isNegative()
                ? Elementary.log(value.negate()).add(Scalar.of(Real.ZERO, Elementary.pi()))
                : Elementary.log(value);
    }

    /** The coefficients of {@code (x - pole)^-1, (x - pole)^-2, ...}, doubled for a pole that stands for a pair. */
    private static List<Scalar> residues(Polynomial numerator, Root pole, List<Root> poles, Scalar inputPole) {
        Budget.check();
        Scalar center = pole.value().rounded();
        List<Scalar> series = new ArrayList<>(numerator.taylorCoefficients(center, pole.multiplicity()));
        divide(series, center.subtract(inputPole));
        for (Root other : poles) {
            for (int count = other.equals(pole) ? 0 : other.multiplicity(); count > 0; count--) {
                divide(series, pole.value().subtract(other.value()).rounded());
            }
        }
        List<Scalar> residues = new ArrayList<>();
        series.forEach(
                coefficient -> residues.add(0, coefficient.scale(center.im().isPositive() ? 1 : 0)));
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
