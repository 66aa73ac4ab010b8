package syslens.ide.typing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import syslens.syntax.Span;

/** Templates of whole statements. */
final class Snippets {
    private static final Pattern TAB_STOP = Pattern.compile("\\$\\{(\\d):([^}]*)}|\\$(\\d)");

    private record Snippet(String label, String detail, String body) {}

    private static final List<Snippet> ALL = List.of(
            new Snippet("system", "x' = A x + B u, y = C x", """
                    system ${1:plant} {
                      A = [${2:0 1; -2 -3}]
                      B = [${3:0; 1}]
                      C = [${4:1 0}]
                    }"""),
            new Snippet("descriptor", "E x' = A x + B u, y = C x, where E may be singular", """
                    system ${1:circuit} {
                      E = [${2:1 0; 0 0}]
                      A = [${3:-1 1; 1 -2}]
                      B = [${4:0; 1}]
                      C = [${5:1 0}]
                    }"""),
            new Snippet("discrete", "x[k+1] = A x[k] + B u[k], y = C x", """
                    system ${1:sampled} {
                      A = [${2:0.9 0.1; 0 0.8}]
                      B = [${3:0; 1}]
                      C = [${4:1 0}]
                      Ts = ${5:0.1}
                    }"""),
            new Snippet(
                    "param", "a symbol with a nominal value and a range", "param ${1:k} = ${2:1} in [${3:0}, ${4:10}]"),
            new Snippet("assert", "a requirement to prove", "assert ${1:stepinfo(plant).overshoot < 20}"),
            new Snippet("secondorder", "a transfer function from its natural frequency and damping ratio", """
                    ${1:wn} = ${2:2}
                    ${3:zeta} = ${4:0.5}
                    ${5:G} = $1^2/(s^2 + 2*$3*$1*s + $1^2)"""),
            new Snippet("pidloop", "a PID controller in a unity feedback loop", """
                    ${1:controller} = ${2:10} + ${3:1}/s + ${4:0.5}*s
                    ${5:loop} = feedback($1*${6:plant}, 1)"""),
            new Snippet("loadmat", "a system from the variables A, B and C of a .mat file", """
                    ${1:data} = load("${2:model.mat}")
                    ${3:plant} = ss($1.A, $1.B, $1.C, 0)"""));

    private Snippets() {}

    static List<Suggestion> replacing(Span word) {
        return ALL.stream()
                .map(snippet -> Suggestion.of(snippet.label, Suggestion.Kind.SNIPPET, snippet.detail, word)
                        .inserting(withDefaults(snippet.body), snippet.body))
                .toList();
    }

    private static String withDefaults(String body) {
        Map<String, String> defaults = new HashMap<>();
        return TAB_STOP.matcher(body).replaceAll(stop -> {
            if (stop.group(1) != null) {
                defaults.put(stop.group(1), stop.group(2));
            }
            String number = stop.group(1) != null ? stop.group(1) : stop.group(3);
            return Matcher.quoteReplacement(defaults.getOrDefault(number, ""));
        });
    }
}
