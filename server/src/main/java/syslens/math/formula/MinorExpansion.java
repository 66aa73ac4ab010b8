package syslens.math.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import syslens.math.Budget;

/**
 * Determinants by expansion in minors, each computed once (Gentleman and Johnson, ACM TOMS 2, 1976).
 *
 * <p>Rows are taken one by one, keeping the minor of every set of columns that can still be completed. Nothing is
 * divided and no term is formed that the result lacks, so for sparse matrices in many symbols this is far quicker than
 * elimination. A dense matrix of order n has 2^n minors.
 */
final class MinorExpansion {
    private final List<List<Formula>> rows;
    private final int columns;
    private final List<BitSet> patterns = new ArrayList<>();
    private final List<Integer> order = new ArrayList<>();

    /** The matrix is square, or has one more column than rows. */
    MinorExpansion(List<List<Formula>> rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        for (List<Formula> row : rows) {
            BitSet pattern = new BitSet();
            IntStream.range(0, columns).filter(j -> !row.get(j).isZero()).forEach(pattern::set);
            patterns.add(pattern);
        }
        orderRows();
    }

    /** Next comes the row that opens the fewest new columns, which keeps the number of minors low. */
    private void orderRows() {
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, rows.size()).boxed().toList());
        BitSet opened = new BitSet();
        while (!waiting.isEmpty()) {
            Budget.check();
            Integer next = waiting.stream()
                    .min(Comparator.comparingInt(
                            row -> without(patterns.get(row), opened).cardinality()))
                    .orElseThrow();
            waiting.remove(next);
            order.add(next);
            opened.or(patterns.get(next));
        }
    }

    /** Whether the expansion forms no more than this many minors. */
    boolean needsAtMost(int minors) {
        Set<BitSet> sets = Set.of(new BitSet());
        int count = 0;
        for (int step = 0; step < order.size() && count <= minors; step++) {
            Budget.check();
            Set<BitSet> next = new LinkedHashSet<>();
            BitSet closed = closedAfter(step);
            for (BitSet used : sets) {
                choices(step, used, closed).forEach(column -> next.add(with(used, column)));
            }
            sets = next;
            count += sets.size();
        }
        return count <= minors;
    }

    Formula determinant() {
        return expand().values().stream().findFirst().orElse(Formula.ZERO);
    }

    /** For each column of a matrix with one to spare, the determinant without it. */
    List<Formula> maximalMinors() {
        Map<BitSet, Formula> minors = expand();
        List<Formula> result = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            BitSet used = new BitSet();
            used.set(0, columns);
            used.clear(column);
            result.add(minors.getOrDefault(used, Formula.ZERO));
        }
        return result;
    }

    private Map<BitSet, Formula> expand() {
        Map<BitSet, Formula> minors = Map.of(new BitSet(), isOddOrder() ? Formula.ONE.negate() : Formula.ONE);
        for (int step = 0; step < order.size(); step++) {
            Map<BitSet, Formula> next = new LinkedHashMap<>();
            List<Formula> row = rows.get(order.get(step));
            BitSet closed = closedAfter(step);
            for (Map.Entry<BitSet, Formula> minor : minors.entrySet()) {
                Budget.check();
                BitSet used = minor.getKey();
                for (int column : choices(step, used, closed).toArray()) {
                    boolean odd = used.get(column, columns).cardinality() % 2 == 1;
                    Formula entry = odd ? row.get(column).negate() : row.get(column);
                    next.merge(with(used, column), entry.multiply(minor.getValue()), Formula::add);
                }
            }
            next.values().removeIf(Formula::isZero);
            minors = next;
        }
        return minors;
    }

    /** The columns that this step's row can take without leaving more closed columns unused than there are to spare. */
    private IntStream choices(int step, BitSet used, BitSet closed) {
        BitSet missed = without(closed, used);
        int excess = missed.cardinality() - (columns - rows.size());
        return without(patterns.get(order.get(step)), used).stream()
                .filter(column -> excess <= (missed.get(column) ? 1 : 0));
    }

    /** The columns in which every later row is zero. */
    private BitSet closedAfter(int step) {
        BitSet closed = new BitSet();
        closed.set(0, columns);
        order.subList(step + 1, order.size()).forEach(row -> closed.andNot(patterns.get(row)));
        return closed;
    }

    private boolean isOddOrder() {
        boolean odd = false;
        for (int i = 0; i < order.size(); i++) {
            for (int j = 0; j < i; j++) {
                odd ^= order.get(j) > order.get(i);
            }
        }
        return odd;
    }

    private static BitSet with(BitSet set, int member) {
        BitSet result = (BitSet) set.clone();
        result.set(member);
        return result;
    }

    private static BitSet without(BitSet set, BitSet members) {
        BitSet result = (BitSet) set.clone();
        result.andNot(members);
        return result;
    }
}
