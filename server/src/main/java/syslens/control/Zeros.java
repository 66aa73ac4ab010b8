package syslens.control;

import java.util.List;
import syslens.control.large.InvariantZeros;
import syslens.control.large.LargeModel;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.pencil.FiniteSpectrum;
import syslens.pencil.Fragility;
import syslens.pencil.Pencil;

/**
 * The invariant zeros of a realization: the points at which Rosenbrock's matrix [sE - A, -B; C, D] falls below its
 * normal rank, for any number of inputs and outputs. They include the modes that cancel in the transfer matrix.
 */
public final class Zeros {
    /** The detail that gives the normal rank of the transfer matrix. */
    public static final String TRANSFER_RANK = "transfer_rank";

    private static final int FAR_OUT_BITS = 12;

    private Zeros() {}

    /**
     * A column, repeated by multiplicity and sorted. The detail {@code transfer_rank} is the normal rank of the transfer
     * matrix. Refuses a singular pencil.
     */
    public static Computed<Matrix> of(LinearSystem system) {
        if (system instanceof TransferFunction transfer && transfer.isSingleChannel()) {
            Polynomial numerator = transfer.numerator(0, 0);
            boolean vanishes = numerator.coefficients().stream().allMatch(Scalar::containsZero);
            Trust trust = vanishes && !numerator.isZero() ? Trust.ESTIMATED : Trust.EXACT;
            return FiniteSpectrum.ofRoots(vanishes ? Polynomial.ONE : numerator, 1)
                    .map(spectrum -> spectrum.values().withTrust(trust))
                    .withDetail(TRANSFER_RANK, vanishes ? 0 : 1);
        }
        NumericSystem numbers = system.numeric();
        if (LargeModel.suits(numbers)) {
            InvariantZeros zeros = LargeModel.of(numbers).zeros();
            return zeros.values().withDetail(TRANSFER_RANK, zeros.transferRank());
        }
        numbers.pencil().regularForm();
        Pencil pencil = rosenbrock(numbers);
        Computed<FiniteSpectrum> spectrum = FiniteSpectrum.of(pencil);
        Computed<Matrix> zeros = spectrum.map(found -> found.values().withTrust(system.orderTrust()))
                .withDetail(TRANSFER_RANK, spectrum.value().normalRank() - numbers.states());
        int count = zeros.value().rows();
        int nearby =
                system instanceof StateSpace ? Fragility.finiteCount(pencil).orElse(count) : count;
        // Zeros that rounding removes go to infinity. If none is far out, the tolerance was misled by the scaling.
        if (nearby > count
                || (nearby < count
                        && isFarOut(zeros.value(), Poles.of(system).value().values()))) {
            return zeros.withCaveat(
                    Fragility.CODE,
                    Fragility.caveat("As typed, the count of zeros is " + count + "; within rounding it would be "
                                    + nearby + ".")
                            .message());
        }
        return zeros;
    }

    private static boolean isFarOut(Matrix zeros, Matrix poles) {
        return poles.largest().scale(FAR_OUT_BITS).isAtMost(zeros.largest()) && !poles.isZero();
    }

    /** The pencil s [E 0; 0 0] - [A B; C D]. */
    public static Pencil rosenbrock(NumericSystem system) {
        int n = system.states();
        Matrix a = Matrix.vertical(List.of(
                Matrix.horizontal(List.of(system.a(), system.b())),
                Matrix.horizontal(List.of(system.c(), system.d()))));
        Matrix e = Matrix.vertical(List.of(
                Matrix.horizontal(List.of(system.e(), Matrix.zeros(n, system.inputs()))),
                Matrix.zeros(system.outputs(), n + system.inputs())));
        return new Pencil(e, a);
    }
}
