package syslens.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import syslens.math.dense.Matrix;

/** What a data file, or one variable in it, holds. */
public sealed interface Data {
    /** A matrix: exact as typed in a text file, exact as stored in a binary one. */
    record Numbers(Matrix matrix) implements Data {}

    /**
     * A real matrix with an infinite entry.
     *
     * @param finite the other entries, with zero where one is infinite
     * @param signs row by row: 1 for {@code inf}, -1 for {@code -inf}, 0 for a finite entry
     */
    record Extended(Matrix finite, List<Integer> signs) implements Data {}

    /** A character array. */
    record Text(String text) implements Data {}

    /** The variables of a file or the fields of a struct, in their order. */
    record Fields(Map<String, Data> fields) implements Data {
        public Fields {
            fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        }
    }

    /** The elements of a cell array or a struct array, column by column. */
    record Items(List<Data> items) implements Data {
        public Items {
            items = List.copyOf(items);
        }
    }

    /**
     * A variable that has no counterpart here. It costs only itself: the rest of its file is read.
     *
     * @param reason what follows its name in a sentence, as in "is a function handle"
     */
    record Unreadable(String reason) implements Data {}
}
