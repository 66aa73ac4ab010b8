package syslens.eval.builtin;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to call a built-in, as the manual shows it: {@code [V, D] = eig(A)}, {@code resolvent(sys, at = s0)},
 * {@code blkdiag(A, ...)}, {@code pi}. A named argument is optional, and {@code ...} allows any number more.
 *
 * @param arguments the text of each argument
 */
public record Signature(String text, List<String> arguments) {
    private static final String MORE = "...";

    public static Signature parse(String text) {
        List<String> arguments = new ArrayList<>();
        int start = text.indexOf('(') + 1;
        int depth = 0;
        for (int at = start; start > 0 && at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '(' || character == '[') {
                depth++;
            } else if (depth > 0 && (character == ')' || character == ']')) {
                depth--;
            } else if (depth == 0 && at > start && (character == ',' || character == ')')) {
                arguments.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        return new Signature(text, List.copyOf(arguments));
    }

    /** The names of its named arguments. */
    public List<String> options() {
        return arguments.stream()
                .filter(Signature::isNamed)
                .map(argument -> argument.substring(0, argument.indexOf(" =")))
                .toList();
    }

    /** Whether it takes this many arguments without names. */
    public boolean accepts(int count) {
        long fixed = arguments.stream()
                .filter(argument -> !isNamed(argument) && !argument.equals(MORE))
                .count();
        return count == fixed || (count > fixed && arguments.contains(MORE));
    }

    private static boolean isNamed(String argument) {
        return argument.contains(" =");
    }
}
