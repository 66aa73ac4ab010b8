package syslens.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs groups of benchmarks from the root of the checkout. The table goes to stdout, and progress to stderr. */
public final class Main {
    private interface Group {
        List<Row> run(Bench bench) throws IOException;
    }

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Group> groups = groups();
        List<String> chosen = arguments.length == 0 ? List.copyOf(groups.keySet()) : List.of(arguments);
        if (!groups.keySet().containsAll(chosen)) {
            System.err.println("Usage: bench/run [GROUP...]. The groups are " + String.join(", ", groups.keySet()));
            System.exit(2);
        }
        Bench bench = new Bench(System.getProperty("bench.python"));
        List<Row> rows = new ArrayList<>();
        for (String name : chosen) {
            try {
                rows.addAll(groups.get(name).run(bench));
            } catch (IOException failure) {
                rows.add(Row.unmeasured("the group `" + name + "`", "**failed**: " + failure.getMessage()));
            }
        }
        System.out.println(Row.HEADER);
        rows.forEach(row -> System.out.println(row.markdown()));
        System.out.printf("%nMeasured on %s.%nPeers: %s.%n", Machine.describe(), bench.peerVersions());
    }

    private static Map<String, Group> groups() {
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("expm", Exponentials::dense);
        groups.put("cases", Exponentials::hardCases);
        groups.put("resolvent", Algebra::resolvents);
        groups.put("responses", Models::responses);
        groups.put("launch", Launches::rows);
        groups.put("editor", Editing::rows);
        groups.put("large", Models::largeDescriptors);
        groups.put("parameters", Algebra::parameters);
        groups.put("scaling", Extremes::scaling);
        groups.put("limits", Extremes::oversized);
        return groups;
    }
}
