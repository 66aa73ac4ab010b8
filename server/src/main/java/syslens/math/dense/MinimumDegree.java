package syslens.math.dense;

import java.util.BitSet;
import java.util.stream.IntStream;
import syslens.math.Budget;

/**
 * An order of the columns that keeps a sparse factorisation sparse: always the unknown with the fewest neighbours next
 * (Tinney and Walker, 1967).
 *
 * <p>On the pattern of {@code A'A} the plan holds whichever rows become pivots (George and Ng, 1985). That pattern is
 * full if one row is, and then the pattern of {@code A + A'} serves, whose plan holds for pivots on the diagonal.
 *
 * @param work the multiplications of the factorisation
 * @param fill the entries of its factors
 */
record MinimumDegree(int[] order, double work, double fill) {
    /** Beyond this the graph's bit sets take too much memory, and the given order is kept. */
    private static final int LARGEST_GRAPH = 20_000;

    /** How much more work the plan that always holds may promise. */
    private static final double PRICE_OF_SAFETY = 30;

    /** Plans for the matrix whose transpose has this layout. */
    static MinimumDegree of(Layout transposed) {
        int size = transposed.rows();
        if (size > LARGEST_GRAPH) {
            return new MinimumDegree(IntStream.range(0, size).toArray(), transposed.size(), transposed.size());
        }
        BitSet[] rows = emptySets(size);
        BitSet[] symmetric = emptySets(size);
        for (int column = 0; column < size; column++) {
            for (int k = transposed.start(column); k < transposed.start(column + 1); k++) {
                rows[transposed.column(k)].set(column);
                symmetric[transposed.column(k)].set(column);
                symmetric[column].set(transposed.column(k));
            }
        }
        BitSet[] sharingARow = emptySets(size);
        for (BitSet row : rows) {
            Budget.check();
            row.stream().forEach(column -> sharingARow[column].or(row));
        }
        MinimumDegree hopeful = eliminate(symmetric);
        MinimumDegree safe = eliminate(sharingARow);
        double full = Math.pow(size, 3) / 3;
        return safe.work <= PRICE_OF_SAFETY * hopeful.work && safe.work < full / PRICE_OF_SAFETY ? safe : hopeful;
    }

    private static BitSet[] emptySets(int count) {
        return IntStream.range(0, count).mapToObj(k -> new BitSet()).toArray(BitSet[]::new);
    }

    private static MinimumDegree eliminate(BitSet[] neighbours) {
        int size = neighbours.length;
        IntStream.range(0, size).forEach(k -> neighbours[k].set(k));
        int[] degrees =
                IntStream.range(0, size).map(k -> neighbours[k].cardinality()).toArray();
        int[] order = new int[size];
        double work = 0;
        double fill = 0;
        for (int step = 0; step < size; step++) {
            Budget.check();
            int next = 0;
            for (int k = 1; k < size; k++) {
                next = degrees[k] < degrees[next] ? k : next;
            }
            order[step] = next;
            work += (double) degrees[next] * degrees[next];
            fill += 2.0 * degrees[next];
            degrees[next] = Integer.MAX_VALUE;
            BitSet clique = neighbours[next];
            clique.clear(next);
            for (int k = clique.nextSetBit(0); k >= 0; k = clique.nextSetBit(k + 1)) {
                neighbours[k].or(clique);
                neighbours[k].clear(next);
                degrees[k] = neighbours[k].cardinality();
            }
        }
        return new MinimumDegree(order, work, fill);
    }
}
