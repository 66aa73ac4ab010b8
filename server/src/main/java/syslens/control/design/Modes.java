package syslens.control.design;

import java.util.List;
import java.util.stream.Collectors;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.math.Trust;
import syslens.math.ball.Decimals;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.ball.Stability;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.FormulaPencil;
import syslens.pencil.ResolventMethod;

/** The finite modes of a system, and those of them that its transfer function does not show. */
public final class Modes {
    private static final int SHOWN_DIGITS = 6;

    private Modes() {}

    /** The polynomial whose roots are the finite modes. */
    static Formula polynomial(LinearSystem system) {
        if (system instanceof TransferFunction function && system.isSingleChannel()) {
            return function.denominators().get(0, 0);
        }
        return ResolventMethod.auto().determinant(system.realization().pencil()).value();
    }

    /** The transfer function of a state-space system over its characteristic polynomial, with nothing cancelled. */
    public static TransferFunction withEveryMode(LinearSystem system) {
        StateSpace states = system.realization();
        Formula modes = polynomial(states);
        // By the determinant lemma, det(sE - A + b c) = det(sE - A) (1 + c (sE - A)^-1 b).
        return Ratio.matrix(
                system.outputs(),
                system.inputs(),
                (i, j) -> {
                    FormulaMatrix path = states.b()
                            .block(0, j, states.states(), 1)
                            .multiply(states.c().block(i, 0, 1, states.states()));
                    Formula closed = ResolventMethod.auto()
                            .determinant(
                                    new FormulaPencil(states.e(), states.a().subtract(path), system.variable()))
                            .value();
                    return new Ratio(
                            closed.subtract(modes).add(modes.multiply(states.d().get(i, j))), modes);
                },
                system.sampleTime());
    }

    /** How many finite modes there are. */
    static int count(LinearSystem system) {
        return (int) order(system).doubleValue();
    }

    /** That number with its label: an estimate if enclosures leave the degree of their polynomial in doubt. */
    public static Real order(LinearSystem system) {
        if (system instanceof StateSpace states && states.e().isIdentity()) {
            return Real.of(states.states());
        }
        Formula modes = polynomial(system);
        List<Formula> coefficients = modes.coefficients(system.variable());
        int degree = coefficients.size() - 1;
        while (degree > 0 && coefficients.get(degree).mayBeZero()) {
            degree--;
        }
        boolean doubtful =
                degree < coefficients.size() - 1 || (system instanceof StateSpace && modes.trust() == Trust.ESTIMATED);
        return Real.of(Math.max(0, degree)).withTrust(doubtful ? Trust.ESTIMATED : system.orderTrust());
    }

    /** The modes of an exact system that are not stable and that are poles of no channel, or of lower multiplicity. */
    static List<Scalar> hiddenUnstable(LinearSystem system) {
        Formula visible = system.isSingleChannel() || !system.symbols().isEmpty()
                ? commonDenominator(system.transferMatrix())
                : polynomial(system.lowestTerms());
        return unstableRoots(polynomial(system).divide(visible).numerator(), system.variable());
    }

    private static Formula commonDenominator(FormulaMatrix matrix) {
        return matrix.entries().map(Formula::denominator).reduce(Formula.ONE, Formula::multiply);
    }

    /** The roots of a polynomial in s or z that are not proven stable. None is named if it holds another symbol. */
    public static List<Scalar> unstableRoots(Formula polynomial, String variable) {
        List<Formula> coefficients = polynomial.coefficients(variable);
        if (coefficients.size() < 2) {
            return List.of();
        }
        return polynomial.divide(coefficients.get(coefficients.size() - 1)).polynomial(variable).stream()
                .filter(factor -> (variable.equals("z") ? Stability.schur(factor) : Stability.hurwitz(factor))
                        == Stability.UNSTABLE)
                .flatMap(factor -> Roots.of(factor).stream())
                .map(Root::value)
                .filter(root -> !(variable.equals("z") ? root.absSquared().subtract(Real.ONE) : root.re()).isNegative())
                .toList();
    }

    /** Modes as a message names them: {@code s = 1, s = 2i}. */
    public static String describe(List<Scalar> modes, String variable) {
        return modes.stream().map(mode -> variable + " = " + describe(mode)).collect(Collectors.joining(", "));
    }

    private static String describe(Scalar mode) {
        return mode.isReal()
                ? describe(mode.re())
                : describe(mode.re()) + (mode.im().isNegative() ? "" : "+") + describe(mode.im()) + "i";
    }

    private static String describe(Real part) {
        return part.containsZero()
                ? "0"
                : part.exact()
                        .map(Decimals::exact)
                        .filter(text -> text.length() <= 2 * SHOWN_DIGITS)
                        .orElseGet(
                                () -> Decimals.significant(part, SHOWN_DIGITS).text());
    }
}
