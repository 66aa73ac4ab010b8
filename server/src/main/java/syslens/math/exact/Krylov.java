package syslens.math.exact;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.math.exact.modular.ChineseRemainder;
import syslens.math.exact.modular.ModularMatrix;
import syslens.math.exact.modular.PrimeField;

/**
 * The null space of [C; CA; ...; CA^(n-1)], without the long fractions of that matrix, which is formed only modulo primes.
 *
 * <p>A prime can only lower its rank. So a basis N of the size that a prime suggests is the whole null space, once C N =
 * 0 and A N = N M are checked exactly.
 */
public final class Krylov {
    private final RationalMatrix a;
    private final RationalMatrix c;
    private final IntegerMatrix scaledA;
    private final IntegerMatrix scaledC;

    private Krylov(RationalMatrix a, RationalMatrix c) {
        this.a = a;
        this.c = c;
        scaledA = IntegerMatrix.byRows(RationalMatrix.identity(a.rows()).beside(a));
        scaledC = IntegerMatrix.byRows(c);
    }

    /** The largest subspace that A maps into itself and C to zero. */
    public static RationalMatrix.Kernel invariantKernel(RationalMatrix a, RationalMatrix c) {
        Krylov krylov = new Krylov(a, c);
        return IntStream.iterate(0, prime -> prime + 1)
                .mapToObj(prime -> krylov.stack(PrimeField.number(prime)).flatMap(krylov::suggestedBy))
                .filter(Optional::isPresent)
                .findFirst()
                .orElseThrow()
                .orElseThrow();
    }

    private Optional<ModularMatrix> stack(PrimeField field) {
        int n = a.rows();
        ModularMatrix image = scaledA.modulo(field);
        return image.block(0, 0, n, n).solve(image.block(0, n, n, n)).map(solution -> {
            ModularMatrix rows = scaledC.modulo(field);
            ModularMatrix power = solution.matrix();
            // Doubling, and dropping dependent rows, keeps the stack no taller than 2n.
            for (int covered = 1; covered < n; covered *= 2) {
                rows = rows.transpose().beside(rows.multiply(power).transpose());
                rows = rows.columns(rows.pivotColumns()).transpose();
                power = power.multiply(power);
            }
            return rows.transpose().columns(rows.transpose().pivotColumns()).transpose();
        });
    }

    /** The kernel with the pivots of this image, or nothing if its prime was unlucky. */
    private Optional<RationalMatrix.Kernel> suggestedBy(ModularMatrix image) {
        int n = a.rows();
        List<Integer> pivots = image.pivotColumns();
        List<Integer> free =
                IntStream.range(0, n).filter(j -> !pivots.contains(j)).boxed().toList();
        ChineseRemainder residues = new ChineseRemainder(field -> stack(field)
                .flatMap(rows -> rows.rows() < pivots.size()
                        ? Optional.empty()
                        : Optional.of(rows.block(0, 0, pivots.size(), n)))
                .flatMap(rows -> rows.columns(pivots).solve(rows.columns(free)))
                .map(solution -> solution.matrix().toArray()));
        Optional<RationalMatrix> previous = Optional.empty();
        for (double bits = 1; ; bits = 2 * bits + PrimeField.BITS) {
            residues.cover(bits);
            Optional<RationalMatrix> guess = Reconstruction.of(residues, pivots.size(), free.size());
            if (guess.isPresent()) {
                RationalMatrix basis = MultiModular.basis(guess.get(), pivots, free);
                RationalMatrix moved = a.multiply(basis);
                RationalMatrix coordinates =
                        RationalMatrix.of(free.size(), free.size(), (i, j) -> moved.get(free.get(i), j));
                if (c.multiply(basis).isZero() && basis.multiply(coordinates).equals(moved)) {
                    return Optional.of(new RationalMatrix.Kernel(basis, pivots));
                }
                if (guess.equals(previous)) {
                    return Optional.empty();
                }
            }
            previous = guess;
        }
    }
}
