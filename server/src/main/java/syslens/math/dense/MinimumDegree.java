package syslens.math.dense;

import java.util.BitSet;
import java.util.stream.IntStream;
import syslens.math.Budget;

/**
 * An order of elimination that keeps a sparse factorisation sparse: always the unknown with the fewest neighbours next
 * (Tinney and Walker, 1967), on the pattern of {@code A + A'}.
 *
 * @param work the multiplications of a factorisation that pivots on the diagonal
 * @param fill the entries of its factors
 */
record MinimumDegree(int[] order, double work, double fill) {
    /** Beyond this the graph's bit sets take too much memory, and the given order is kept. */
    private static final int LARGEST_GRAPH = 20_000;

    static MinimumDegree of(Layout pattern) {
        int size = pattern.rows();
        int[] order = IntStream.range(0, size).toArray();
        if (size > LARGEST_GRAPH) {
            return new MinimumDegree(order, pattern.size(), pattern.size());
        }
        BitSet[] neighbours =
                IntStream.range(0, size).mapToObj(k -> new BitSet()).toArray(BitSet[]::new);
        for (int row = 0; row < size; row++) {
            neighbours[row].set(row);
            for (int k = pattern.start(row); k < pattern.start(row + 1); k++) {
                neighbours[row].set(pattern.column(k));
                neighbours[pattern.column(k)].set(row);
            }
        }
        int[] degrees =
                IntStream.range(0, size).map(k -> neighbours[k].cardinality()).toArray();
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
