package syslens.control.design;

import java.util.List;
import java.util.Optional;
import syslens.control.LinearSystem;
import syslens.control.TransferFunction;
import syslens.expm.Exponential;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.Matrix;

/**
 * The matched pole-zero equivalent (Franklin, Powell and Workman, section 6.2). Poles and zeros move to exp(s Ts), all
 * zeros at infinity but one move to -1, and the gain keeps the low-frequency asymptote, integrators included.
 */
public final class PoleZeroMatching {
    private PoleZeroMatching() {}

    /** The equivalent of a continuous system with one channel and no parameters, of the same kind. */
    public static LinearSystem apply(LinearSystem system, Real sampleTime, int digits) {
        if (!system.isSingleChannel()) {
            throw new MathException(
                    "not-single-channel", "Poles and zeros can be matched only for one input and one output.");
        }
        // The determinants that keep every mode would leave the degree of an enclosed numerator in doubt.
        TransferFunction function = system instanceof TransferFunction given
                ? given
                : system.trust() == Trust.EXACT ? Modes.withEveryMode(system) : system.lowestTerms();
        Polynomial numerator = function.numerator(0, 0);
        Polynomial denominator = function.denominator(0, 0);
        TransferFunction matched = Hold.atDigits(
                Hold.withSpare(digits, denominator.degree()),
                () -> TransferFunction.of(
                        numerator.isZero() ? numerator : matchedNumerator(numerator, denominator, sampleTime),
                        sampledRoots(denominator, sampleTime),
                        Optional.of(sampleTime)));
        return system instanceof TransferFunction ? matched : matched.realization();
    }

    private static Polynomial matchedNumerator(Polynomial numerator, Polynomial denominator, Real sampleTime) {
        Polynomial above = withoutOrigin(numerator);
        Polynomial below = withoutOrigin(denominator);
        Polynomial atNyquist =
                Polynomial.X.add(Polynomial.ONE).pow(Math.max(0, denominator.degree() - numerator.degree() - 1));
        Polynomial zeros = sampledRoots(above, sampleTime).multiply(atNyquist);
        // Near z = 1, s is (z - 1)/Ts.
        Scalar gain = above.coefficient(0)
                .divide(below.coefficient(0))
                .multiply(sampleTime.pow(denominator.lowestPower() - numerator.lowestPower()))
                .multiply(sampledRoots(below, sampleTime).evaluate(Scalar.ONE))
                .divide(zeros.evaluate(Scalar.ONE));
        return zeros.multiply(Polynomial.X.subtract(Polynomial.ONE).pow(numerator.lowestPower()))
                .multiply(gain);
    }

    private static Polynomial withoutOrigin(Polynomial polynomial) {
        return Polynomial.of(polynomial.coefficients().subList(polynomial.lowestPower(), polynomial.degree() + 1));
    }

    /** The monic polynomial with the root exp(r Ts) for each root r. */
    static Polynomial sampledRoots(Polynomial polynomial, Real sampleTime) {
        List<Root> roots = Roots.of(polynomial);
        if (!polynomial.isExact()
                && roots.stream()
                        .anyMatch(
                                root -> root.multiplicity() > 1 && !root.value().isZero())) {
            return ofClusters(polynomial, sampleTime);
        }
        Polynomial sampled = Polynomial.withRoots(Roots.repeated(roots).stream()
                .map(root -> Elementary.exp(root.multiply(sampleTime)))
                .toList());
        return polynomial.isReal() ? sampled.re() : sampled;
    }

    /** A cluster of m roots keeps one m-th of the digits of the coefficients; the companion matrix's exponential keeps all. */
    private static Polynomial ofClusters(Polynomial polynomial, Real sampleTime) {
        Matrix companion = TransferFunction.of(Polynomial.ONE, withoutOrigin(polynomial), Optional.empty())
                .numeric()
                .a();
        Matrix transition = Exponential.normwise(
                        companion.multiply(Scalar.of(sampleTime)), Math.min(Limits.DIGITS, Precision.bits() / 4))
                .value();
        return Eigenvalues.characteristicPolynomial(transition)
                .multiply(Polynomial.X.subtract(Polynomial.ONE).pow(polynomial.lowestPower()));
    }
}
