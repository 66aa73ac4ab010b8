package syslens.expm.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import syslens.math.dense.DoubleEnclosure;
import syslens.math.dense.Matrix;

/** The graph of a square matrix, with an edge wherever an entry may be nonzero. */
final class Pattern {
    private final int size;
    private final BitSet[] reach;
    private final boolean full;

    private Pattern(BitSet[] reach) {
        this.size = reach.length;
        this.reach = reach;
        boolean all = true;
        for (BitSet row : reach) {
            all &= row.cardinality() == size;
        }
        this.full = all;
    }

    /** Whether an entry of a matrix may be nonzero. */
    interface Edges {
        boolean has(int row, int column);
    }

    static Pattern of(DoubleEnclosure matrix) {
        int size = matrix.rows();
        double[] high = matrix.high();
        double[] radius = matrix.radius();
        return of(size, (i, j) -> high[i * size + j] != 0 || radius[i * size + j] != 0);
    }

    /** From the stored entries alone, for a matrix too large to copy. */
    static Pattern ofSparse(Matrix matrix) {
        BitSet edges = new BitSet();
        matrix.forEachNonZero((i, j) -> edges.set(i * matrix.rows() + j));
        return of(matrix.rows(), (i, j) -> edges.get(i * matrix.rows() + j));
    }

    /** Warshall's closure, unless one cycle through all the states in order settles the matter. */
    static Pattern of(int size, Edges edges) {
        boolean ring = true;
        for (int i = 0; i < size && ring; i++) {
            ring = edges.has(i, (i + 1) % size);
        }
        BitSet[] reach = new BitSet[size];
        for (int i = 0; i < size; i++) {
            reach[i] = new BitSet(size);
            reach[i].set(0, size, ring);
            for (int j = 0; j < size && !ring; j++) {
                if (i == j || edges.has(i, j)) {
                    reach[i].set(j);
                }
            }
        }
        for (int k = 0; k < size && !ring; k++) {
            for (BitSet row : reach) {
                if (row.get(k)) {
                    row.or(reach[k]);
                }
            }
        }
        return new Pattern(reach);
    }

    /** Whether a path, perhaps empty, leads from one state to the other. If not, the exponential has a zero there. */
    boolean reaches(int from, int to) {
        return full || reach[from].get(to);
    }

    boolean shareCycle(int first, int second) {
        return reaches(first, second) && reaches(second, first);
    }

    /** Whether some order of the states makes the matrix triangular. */
    boolean isTriangular() {
        for (int i = 0; i < size; i++) {
            for (int j = reach[i].nextSetBit(i + 1); j >= 0; j = reach[i].nextSetBit(j + 1)) {
                if (reach[j].get(i)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The groups of states that do not act on one another. */
    List<int[]> independentBlocks() {
        List<BitSet> blocks = new ArrayList<>();
        for (int i = 0; i < (full ? 1 : size); i++) {
            BitSet merged = (BitSet) reach[i].clone();
            blocks.stream().filter(reach[i]::intersects).forEach(merged::or);
            blocks.removeIf(reach[i]::intersects);
            blocks.add(merged);
        }
        return blocks.stream().map(block -> block.stream().toArray()).toList();
    }
}
