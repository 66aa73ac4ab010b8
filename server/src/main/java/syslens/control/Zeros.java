package syslens.control;

import java.util.List;
import syslens.control.large.InvariantZeros;
import syslens.control.large.LargeModel;
import syslens.math.Computed;
import syslens.math.ball.Polynomial;
import syslens.math.dense.Matrix;
import syslens.pencil.FiniteSpectrum;
import syslens.pencil.Pencil;

/**
 * The invariant zeros of a realization: the points at which Rosenbrock's matrix [sE - A, -B; C, D] falls below its
 * normal rank, for any number of inputs and outputs. They include the modes that cancel in the transfer matrix.
 */
public final class Zeros {
    /** The detail that gives the normal rank of the transfer matrix. */
    public static final String TRANSFER_RANK = "transfer_rank";

    private Zeros() {}

    /**
     * A column, repeated by multiplicity and sorted. The detail {@code transfer_rank} is the normal rank of the transfer
     * matrix. Refuses a singular pencil.
     */
    public static Computed<Matrix> of(LinearSystem system) {
        if (system instanceof TransferFunction transfer && transfer.isSingleChannel()) {
            boolean vanishes = transfer.numerator(0, 0).isZero();
            return FiniteSpectrum.ofRoots(vanishes ? Polynomial.ONE : transfer.numerator(0, 0), 1)
                    .map(FiniteSpectrum::values)
                    .withDetail(TRANSFER_RANK, vanishes ? 0 : 1);
        }
        NumericSystem numbers = system.numeric();
        if (LargeModel.suits(numbers)) {
            InvariantZeros zeros = LargeModel.of(numbers).zeros();
            return zeros.values().withDetail(TRANSFER_RANK, zeros.transferRank());
        }
        numbers.pencil().regularForm();
        Computed<FiniteSpectrum> spectrum = FiniteSpectrum.of(rosenbrock(numbers));
        return spectrum.map(FiniteSpectrum::values)
                .withDetail(TRANSFER_RANK, spectrum.value().normalRank() - numbers.states());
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
