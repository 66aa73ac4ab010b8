package syslens.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.ball.Real;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * What to show of a system at a glance. {@link Outline#of} is instant at any size; {@link #of} adds what takes work.
 *
 * @param poles with stability, method and warnings, at the nominal values of any parameters
 * @param index of the pencil, if E is not the identity and the system is small enough to decide it at once
 * @param transfer the transfer matrix in lowest terms, with parameters kept, if it is short enough to read
 * @param problem why something is missing, as a sentence: a singular pencil, or a limit that was reached
 */
public record SystemSummary(
        Outline outline,
        Optional<Computed<Poles>> poles,
        OptionalInt index,
        Optional<FormulaMatrix> transfer,
        Optional<String> problem) {
    private static final int QUICK_STATES = 24;
    private static final int READABLE_STATES = 12;
    private static final int READABLE_ENTRIES = 25;

    /**
     * The sizes of a system.
     *
     * @param states of a transfer function, the degrees of its distinct denominators together
     * @param descriptor whether E is not the identity
     * @param sparseEntries the non-zero entries of A, if it is stored as a sparse matrix
     */
    public record Outline(
            int states,
            int inputs,
            int outputs,
            boolean descriptor,
            OptionalInt sparseEntries,
            Optional<Real> sampleTime,
            List<String> parameters) {
        public static Outline of(LinearSystem system) {
            if (system instanceof StateSpace space) {
                OptionalInt entries = space.a()
                        .numeric()
                        .filter(matrix -> matrix.isSparse())
                        .map(matrix -> OptionalInt.of(matrix.nonZeroCount()))
                        .orElseGet(OptionalInt::empty);
                return of(system, space.states(), !space.e().isIdentity(), entries);
            }
            int degrees = ((TransferFunction) system)
                    .denominators()
                    .entries()
                    .distinct()
                    .mapToInt(denominator ->
                            denominator.coefficients(system.variable()).size() - 1)
                    .sum();
            return of(system, degrees, false, OptionalInt.empty());
        }

        private static Outline of(LinearSystem system, int states, boolean descriptor, OptionalInt sparseEntries) {
            return new Outline(
                    states,
                    system.inputs(),
                    system.outputs(),
                    descriptor,
                    sparseEntries,
                    system.sampleTime(),
                    system.symbols());
        }

        /** Whether the whole summary takes only milliseconds, so that it need not be made in the background. */
        public boolean isQuick() {
            return states <= QUICK_STATES;
        }
    }

    /**
     * The whole summary. It refuses nothing: a refusal becomes its {@link #problem()}.
     *
     * @param nominals a value for each parameter
     */
    public static SystemSummary of(LinearSystem system, Map<String, Formula> nominals) {
        Outline outline = Outline.of(system);
        Optional<Computed<Poles>> poles = Optional.empty();
        OptionalInt index = OptionalInt.empty();
        try {
            LinearSystem nominal = system.substitute(nominals);
            poles = Optional.of(Poles.of(nominal));
            if (outline.descriptor && outline.isQuick()) {
                index = OptionalInt.of(nominal.numeric().pencil().form().index());
            }
            long entries = (long) outline.inputs * outline.outputs;
            boolean readable = entries > 0 && entries <= READABLE_ENTRIES && outline.states <= READABLE_STATES;
            Optional<FormulaMatrix> transfer = readable ? Optional.of(system.transferMatrix()) : Optional.empty();
            return new SystemSummary(outline, poles, index, transfer, Optional.empty());
        } catch (MathException refusal) {
            return new SystemSummary(outline, poles, index, Optional.empty(), Optional.of(refusal.getMessage()));
        }
    }
}
