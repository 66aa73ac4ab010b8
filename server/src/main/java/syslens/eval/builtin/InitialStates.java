package syslens.eval.builtin;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import syslens.control.NumericSystem;
import syslens.control.StateSpace;
import syslens.control.response.Jump;
import syslens.math.Trust;
import syslens.math.ball.Decimals;
import syslens.math.ball.Real;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.pencil.Pencil;
import syslens.syntax.Diagnostic;
import syslens.syntax.Fix;
import syslens.syntax.Severity;
import syslens.syntax.Span;

/** The diagnostic for an initial state that breaks the algebraic equations of its system. */
public final class InitialStates {
    private static final int SHOWN_STATES = 12;
    private static final int REWRITTEN_STATES = 200;

    /** Up to this size a system is checked where it is defined, at no cost that anyone would notice. */
    private static final int CHECKED_STATES = 24;

    private InitialStates() {}

    /** A hint at the {@code x0} of a small system with no parameters, if that state would jump. */
    public static Optional<Diagnostic> hint(StateSpace system, Span field) {
        if (system.states() > CHECKED_STATES
                || system.e().isIdentity()
                || system.x0().isZero()
                || !system.symbols().isEmpty()) {
            return Optional.empty();
        }
        NumericSystem numbers = system.numeric();
        Pencil.Form form = numbers.pencil().form();
        return Optional.of(numbers)
                .filter(unused -> form.regular() && form.trust() != Trust.ESTIMATED)
                .map(Jump::of)
                .filter(jump -> !jump.consistent().holds())
                .map(jump -> jump(Severity.INFO, numbers.x0(), jump.after(), field, Optional.of(field)));
    }

    /**
     * Says where a state jumps to, and offers to start from there.
     *
     * @param source the text that gives the state, for the quick fix to replace
     */
    public static Diagnostic jump(Severity severity, Matrix before, Matrix after, Span place, Optional<Span> source) {
        Function<Real, Decimals.Printed> brief = part -> Decimals.proven(part, 6);
        String jump = after.rows() <= SHOWN_STATES
                ? "from " + literal(before, brief) + " to " + literal(after, brief)
                : "by up to " + after.subtract(before).largest();
        List<Fix> fixes = source
                .filter(span -> after.rows() <= REWRITTEN_STATES)
                .map(span -> Fix.replace("Start from the consistent state", span, literal(after, Decimals::full)))
                .stream()
                .toList();
        String message = "x0 does not satisfy the algebraic equations, so at time 0 the state jumps " + jump + ".";
        return new Diagnostic(severity, "inconsistent-initial-state", message, place, List.of(), fixes);
    }

    private static String literal(Matrix column, Function<Real, Decimals.Printed> printer) {
        return Shapes.entries(column).stream()
                .map(entry -> Decimals.complex(printer.apply(entry.re()), printer.apply(entry.im()))
                        .text())
                .collect(Collectors.joining("; ", "[", "]"));
    }
}
