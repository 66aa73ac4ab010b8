package syslens.math;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A result with the account of how it was reached.
 *
 * @param method the algorithm that produced the value
 * @param details by snake_case name, in order: text, booleans, integers, the number, matrix, polynomial and formula
 *     types of this library, and lists or string-keyed maps of those
 */
public record Computed<T>(T value, String method, Map<String, Object> details, List<Caveat> caveats) {
    public Computed {
        details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
        caveats = List.copyOf(caveats);
    }

    public static <T> Computed<T> by(String method, T value) {
        return new Computed<>(value, method, Map.of(), List.of());
    }

    public Computed<T> withDetail(String name, Object detail) {
        Map<String, Object> extended = new LinkedHashMap<>(details);
        extended.put(name, detail);
        return new Computed<>(value, method, extended, caveats);
    }

    public Computed<T> withCaveat(String code, String message) {
        List<Caveat> extended = new ArrayList<>(caveats);
        extended.add(new Caveat(code, message));
        return new Computed<>(value, method, details, extended);
    }

    /** Another value with the same account. */
    public <U> Computed<U> map(Function<? super T, ? extends U> change) {
        return new Computed<>(change.apply(value), method, details, caveats);
    }
}
