package syslens.eval.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Methods;
import syslens.eval.functions.Library;
import syslens.syntax.Diagnostic;
import syslens.syntax.Fix;
import syslens.syntax.tree.Argument;
import syslens.syntax.tree.Directive;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;

/** The directives of the language, and what can be checked of them without evaluating. */
public final class Directives {
    public static final String METHOD = "method";
    public static final String DIGITS = "digits";
    public static final String TIMEOUT = "timeout";

    /** One directive: its name without the {@code @}, an example of its use, and Markdown that explains it. */
    public record Kind(String name, String usage, String documentation) {}

    public static final List<Kind> ALL = List.of(
            new Kind(
                    METHOD,
                    "@method pade(3, 3)",
                    "Selects the algorithm for the next statement. The value is what that method yields, and the bound is its distance from the true answer. Before a `system`, it is the default for calls on that system."),
            new Kind(
                    DIGITS,
                    "@digits 30",
                    "Asks for a bound of at most 10^-N times the largest entry of the next statement's result. N is 13 by default, and at most 1000."),
            new Kind(TIMEOUT, "@timeout 300", "Sets the time limit of the next statement, in seconds."));

    private Directives() {}

    /** The directives of a statement that have this name. */
    public static List<Directive> named(Statement statement, String name) {
        if (statement.directives().isEmpty()) {
            return List.of();
        }
        return statement.directives().stream()
                .filter(directive -> directive.name().text().equals(name))
                .toList();
    }

    /** The method that a well-formed {@code @method} names. */
    public static Optional<Name> methodName(Directive directive) {
        if (!directive.name().text().equals(METHOD) || directive.arguments().size() != 1) {
            return Optional.empty();
        }
        Expression choice = directive.arguments().get(0).value();
        Expression head = choice instanceof Expression.Application call ? call.target() : choice;
        return head instanceof Name name ? Optional.of(name) : Optional.empty();
    }

    /** The arguments of the method that a well-formed {@code @method} names. */
    public static List<Argument> methodArguments(Directive directive) {
        return directive.arguments().get(0).value() instanceof Expression.Application call
                ? call.arguments()
                : List.of();
    }

    /** What a directive evaluates. */
    static List<Expression> expressions(Directive directive) {
        List<Argument> arguments = switch (directive.name().text()) {
            case METHOD -> methodName(directive).isPresent() ? methodArguments(directive) : List.of();
            case DIGITS, TIMEOUT -> directive.arguments();
            default -> List.of();
        };
        return arguments.stream().map(Argument::value).toList();
    }

    /**
     * The errors in a statement's directives.
     *
     * @param called the built-ins that the statement calls
     * @param hasUnknownNames whether one of its calls may be misspelt, in which case any method may have been meant for it
     */
    static List<Diagnostic> check(Statement statement, List<Builtin> called, boolean hasUnknownNames) {
        List<Diagnostic> errors = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Directive directive : statement.directives()) {
            String name = directive.name().text();
            Optional<Kind> kind =
                    ALL.stream().filter(known -> known.name().equals(name)).findFirst();
            if (kind.isEmpty()) {
                errors.add(NearNames.error(
                        "unknown-directive",
                        "There is no directive @" + name + "; there are @method, @digits and @timeout.",
                        new Name(directive.name().span(), "@" + name),
                        ALL.stream().map(known -> "@" + known.name()).toList()));
            } else if (directive.arguments().size() != 1
                    || (name.equals(METHOD) && methodName(directive).isEmpty())) {
                errors.add(Diagnostic.error(
                        "directive-argument",
                        "Write this directive as in '" + kind.get().usage() + "'.",
                        directive.span()));
            } else if (name.equals(METHOD)) {
                boolean anyApplies = hasUnknownNames || statement instanceof Statement.SystemBlock;
                checkMethod(directive, called, anyApplies).ifPresent(errors::add);
            } else if (!seen.add(name)) {
                errors.add(Diagnostic.error(
                        "duplicate-directive", "This statement already has a @" + name + ".", directive.span()));
            }
        }
        checkRivalMethods(statement, called).ifPresent(errors::add);
        return errors;
    }

    private static Optional<Diagnostic> checkMethod(Directive directive, List<Builtin> called, boolean anyApplies) {
        Name name = methodName(directive).orElseThrow();
        Optional<Methods.Method> method = Methods.find(name.text());
        if (method.isEmpty()) {
            return Optional.of(NearNames.error(
                    "unknown-method",
                    "There is no method '" + name.text() + "'.",
                    name,
                    Methods.all().stream().map(Methods.Method::name).toList()));
        }
        if (!anyApplies
                && !name.text().equals(Methods.AUTO)
                && called.stream().noneMatch(builtin -> builtin.methods().contains(name.text()))) {
            return Optional.of(inapplicable(directive, name, called));
        }
        return checkArguments(method.get(), methodArguments(directive));
    }

    private static Diagnostic inapplicable(Directive directive, Name name, List<Builtin> called) {
        String users = Library.all().stream()
                .filter(builtin -> builtin.methods().contains(name.text()))
                .map(Builtin::name)
                .collect(Collectors.joining(", "));
        Diagnostic error = Diagnostic.error(
                "method-not-applicable",
                "No call in this statement knows the method " + name.text() + ". It is for " + users + ".",
                name.span());
        List<String> usable = Stream.concat(
                        Stream.of(Methods.AUTO), called.stream().flatMap(builtin -> builtin.methods().stream()))
                .distinct()
                .toList();
        for (String other : usable) {
            error = error.withFix(Fix.replace(
                    "Use the method " + other,
                    directive.arguments().get(0).span(),
                    Methods.find(other).orElseThrow().shortestUse()));
        }
        return error;
    }

    private static Optional<Diagnostic> checkArguments(Methods.Method method, List<Argument> arguments) {
        Set<String> given = new HashSet<>();
        for (int position = 0; position < arguments.size(); position++) {
            Argument argument = arguments.get(position);
            Name name = argument.name();
            String usage = " It is written " + method.usage() + ".";
            if (name != null && !method.arguments().contains(name.text())) {
                return Optional.of(NearNames.error(
                        "method-argument",
                        method.name() + " has no argument '" + name.text() + "'." + usage,
                        name,
                        method.arguments()));
            }
            if (position >= method.arguments().size()
                    || !given.add(name == null ? method.arguments().get(position) : name.text())) {
                return Optional.of(Diagnostic.error(
                        "method-argument",
                        "This is one argument too many for " + method.name() + "." + usage,
                        argument.span()));
            }
        }
        return Optional.empty();
    }

    /** Methods may stack only if they are for different calls. */
    private static Optional<Diagnostic> checkRivalMethods(Statement statement, List<Builtin> called) {
        List<Name> methods = statement.directives().stream()
                .flatMap(directive -> methodName(directive).stream())
                .toList();
        for (Builtin builtin : methods.size() > 1 ? called : List.<Builtin>of()) {
            List<Name> rivals = methods.stream()
                    .filter(name -> builtin.methods().contains(name.text()))
                    .toList();
            if (rivals.size() > 1) {
                return Optional.of(Diagnostic.error(
                        "duplicate-directive",
                        "Both " + rivals.get(0).text() + " and " + rivals.get(1).text() + " are methods of "
                                + builtin.name() + ". Keep one.",
                        rivals.get(1).span()));
            }
        }
        return Optional.empty();
    }
}
