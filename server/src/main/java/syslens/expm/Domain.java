package syslens.expm;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import syslens.math.ball.Real;
import syslens.math.formula.SampledError.Range;

/**
 * Where a formula for an exponential is meant to be used.
 *
 * @param nominals the nominal value of each parameter; any other symbol is a time
 * @param ranges where to sample the error; a symbol that is left out gets a range that suits the matrix
 */
public record Domain(Map<String, Real> nominals, Map<String, Range> ranges) {
    /** No parameters, and times that suit the matrix. */
    public static final Domain DEFAULT = new Domain(Map.of(), Map.of());

    public Domain {
        nominals = Collections.unmodifiableMap(new TreeMap<>(nominals));
        ranges = Collections.unmodifiableMap(new TreeMap<>(ranges));
    }

    Domain withRange(String symbol, Range range) {
        Map<String, Range> extended = new TreeMap<>(ranges);
        extended.put(symbol, range);
        return new Domain(nominals, extended);
    }
}
