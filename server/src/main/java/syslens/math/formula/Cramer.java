package syslens.math.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The determinant of a square matrix {@code M} of formulas without denominators, and {@code adj(M) B}.
 *
 * <p>Sparse or small matrices are expanded in minors. Dense exact ones are eliminated. For the rest, which enclosures
 * or functions keep from being divided exactly, there is {@link TraceRecurrence}.
 */
public record Cramer(Formula determinant, FormulaMatrix numerators) {
    /** The count of minors up to which expansion beats elimination, in one or two symbols and in more. */
    private static final int MINORS_FOR_FEW_SYMBOLS = 40;

    private static final int MINORS_FOR_MANY_SYMBOLS = 5_000;

    public static Cramer of(FormulaMatrix matrix, FormulaMatrix right) {
        int size = matrix.rows();
        List<List<Formula>> rows = rows(matrix);
        MinorExpansion expansion = new MinorExpansion(rows, size);
        int minorsPerRow = matrix.symbols().size() > 2 ? MINORS_FOR_MANY_SYMBOLS : MINORS_FOR_FEW_SYMBOLS;
        if (!isExactlyRational(matrix) && right.isEmpty()) {
            // Up to the cost of the recurrence, minors are the better: they do not mix entries of different scales.
            minorsPerRow = Math.max(minorsPerRow, Math.min(2 * size * size, MINORS_FOR_MANY_SYMBOLS));
        }
        if (expansion.needsAtMost(minorsPerRow * size)) {
            return new Cramer(expansion.determinant(), byMinors(rows, right));
        }
        if (isExactlyRational(matrix)) {
            FormulaMatrix sides = isExactlyRational(right) ? right : FormulaMatrix.identity(size);
            FractionFreeElimination elimination =
                    new FractionFreeElimination(rows(FormulaMatrix.horizontal(List.of(matrix, sides))), size);
            if (elimination.rank() == size || right.isEmpty()) {
                FormulaMatrix solved = FormulaMatrix.of(size, sides.columns(), elimination::scaledSolution);
                return new Cramer(
                        elimination.determinant(), isExactlyRational(right) ? solved : solved.multiply(right));
            }
        }
        return TraceRecurrence.solve(matrix, right);
    }

    static List<List<Formula>> rows(FormulaMatrix matrix) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(i -> matrix.block(i, 0, 1, matrix.columns()).entries().toList())
                .toList();
    }

    static boolean isExactlyRational(FormulaMatrix matrix) {
        return matrix.entries().allMatch(entry -> entry.rationalFunction().isPresent());
    }

    /** With a right side as one more column, the minors that leave out another column are Cramer's numerators. */
    private static FormulaMatrix byMinors(List<List<Formula>> rows, FormulaMatrix right) {
        int size = rows.size();
        List<List<Formula>> minors = new ArrayList<>();
        for (int side = 0; side < right.columns(); side++) {
            List<List<Formula>> augmented = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                augmented.add(Stream.concat(rows.get(i).stream(), Stream.of(right.get(i, side)))
                        .toList());
            }
            minors.add(new MinorExpansion(augmented, size + 1).maximalMinors());
        }
        return FormulaMatrix.of(size, right.columns(), (i, side) -> {
            Formula minor = minors.get(side).get(i);
            return (size - 1 - i) % 2 == 0 ? minor : minor.negate();
        });
    }
}
