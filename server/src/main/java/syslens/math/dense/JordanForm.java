package syslens.math.dense;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Scalar;

/**
 * {@code A V = V J}, with the blocks of J in the order of {@link Eigenvalues}, and the longest first for each. It is
 * exact for rational eigenvalues. The blocks of a repeated eigenvalue that is only enclosed are an estimate.
 */
public record JordanForm(Matrix vectors, Matrix form) {
    private static final int LARGEST_SIDE = 40;

    public static JordanForm of(Matrix a) {
        Shapes.requireSquare(a, "The Jordan form");
        Limits.require(a.rows(), LARGEST_SIDE, "The size of this Jordan form");
        List<Scalar> values = Shapes.entries(Eigenvalues.of(a).value());
        List<Matrix> columns = new ArrayList<>();
        List<Matrix> blocks = new ArrayList<>();
        while (columns.size() < values.size()) {
            Scalar value = values.get(columns.size());
            int multiplicity = Collections.frequency(values, value);
            if (values.stream().filter(value::overlaps).count() > multiplicity) {
                throw blurred();
            }
            Trust trust = multiplicity == 1 || (value.isExact() && a.isExact()) ? a.trust() : Trust.ESTIMATED;
            for (List<Matrix> chain :
                    chains(a.subtract(Matrix.identity(a.rows()).multiply(value)), multiplicity)) {
                chain.forEach(column -> columns.add(column.withTrust(trust)));
                blocks.add(Matrix.of(chain.size(), chain.size(), (i, j) -> entry(value, j - i))
                        .withTrust(trust));
            }
        }
        return new JordanForm(Shapes.ofColumns(a.rows(), columns.size(), columns::get), Matrix.blockDiagonal(blocks));
    }

    private static Scalar entry(Scalar value, int offset) {
        return offset == 0 ? value : offset == 1 ? Scalar.ONE : Scalar.ZERO;
    }

    /**
     * The chains of {@code N = A - value I}, each from its eigenvector up. A chain of length k ends in a null vector of
     * {@code N^k} that is independent of those of {@code N^(k-1)}, and of what the longer chains have at that place.
     */
    private static List<List<Matrix>> chains(Matrix shifted, int multiplicity) {
        List<Matrix> kernels = kernels(shifted, multiplicity);
        List<List<Matrix>> chains = new ArrayList<>();
        for (int length = kernels.size() - 1; length > 0; length--) {
            chains.forEach(chain -> chain.add(0, shifted.multiply(chain.get(0))));
            List<Matrix> parts = new ArrayList<>(List.of(kernels.get(length - 1)));
            chains.forEach(chain -> parts.add(chain.get(0)));
            int known = kernels.get(length - 1).columns() + chains.size();
            parts.add(kernels.get(length));
            Matrix candidates = Matrix.horizontal(parts);
            IntStream.of(new Elimination(candidates).pivotColumns())
                    .filter(column -> column >= known)
                    .forEach(column -> chains.add(new ArrayList<>(List.of(Shapes.column(candidates, column)))));
        }
        if (chains.stream().mapToInt(List::size).sum() != multiplicity) {
            throw blurred();
        }
        return chains;
    }

    /** Bases of the null spaces of the powers 0, 1, ..., until they have the dimension of the multiplicity. */
    private static List<Matrix> kernels(Matrix shifted, int multiplicity) {
        List<Matrix> kernels = new ArrayList<>(List.of(Matrix.zeros(shifted.rows(), 0)));
        Matrix power = Matrix.identity(shifted.rows());
        for (int dimension = 0; dimension < multiplicity; ) {
            power = power.multiply(shifted);
            Matrix kernel = new Elimination(power).nullSpace();
            if (kernel.columns() <= dimension || kernel.columns() > multiplicity) {
                throw blurred();
            }
            kernels.add(kernel);
            dimension = kernel.columns();
        }
        return kernels;
    }

    private static MathException blurred() {
        return new MathException(
                "undecided", "The entries are not known closely enough to tell the Jordan blocks. Try eig or schur.");
    }
}
