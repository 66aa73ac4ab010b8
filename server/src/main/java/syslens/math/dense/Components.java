package syslens.math.dense;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The strongly connected components of a square matrix's graph, by Kosaraju's two searches. They are the diagonal
 * blocks of the finest block triangular form that reordering the states can give.
 */
final class Components {
    private Components() {}

    /** The indices of each component, ascending. */
    static List<int[]> of(Layout graph) {
        boolean[] seen = new boolean[graph.rows()];
        List<Integer> finished = new ArrayList<>();
        for (int start = 0; start < graph.rows(); start++) {
            search(graph, start, seen, finished);
        }
        Layout reversed = graph.transpose();
        boolean[] placed = new boolean[graph.rows()];
        List<int[]> components = new ArrayList<>();
        for (int k = finished.size() - 1; k >= 0; k--) {
            List<Integer> members = new ArrayList<>();
            search(reversed, finished.get(k), placed, members);
            if (!members.isEmpty()) {
                components.add(
                        members.stream().mapToInt(Integer::intValue).sorted().toArray());
            }
        }
        return components;
    }

    /** Appends the unseen vertices that can be reached from {@code start}, each after all that it leads to. */
    private static void search(Layout graph, int start, boolean[] seen, List<Integer> finished) {
        Deque<int[]> path = new ArrayDeque<>();
        if (!seen[start]) {
            seen[start] = true;
            path.push(new int[] {start, graph.start(start)});
        }
        while (!path.isEmpty()) {
            int[] top = path.getFirst();
            if (top[1] == graph.start(top[0] + 1)) {
                finished.add(path.pop()[0]);
            } else {
                int next = graph.column(top[1]++);
                if (!seen[next]) {
                    seen[next] = true;
                    path.push(new int[] {next, graph.start(next)});
                }
            }
        }
    }
}
