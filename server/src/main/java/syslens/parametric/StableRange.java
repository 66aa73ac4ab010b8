package syslens.parametric;

import java.util.ArrayList;
import java.util.List;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.ball.Stability;
import syslens.math.formula.ClearedRow;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.ResolventMethod;

/**
 * The values of a parameter at which every pole of a system is strictly stable.
 *
 * <p>A root of {@code a_n s^n + ... + a_0} can leave the left half-plane only through 0, where {@code a_0} vanishes;
 * through infinity, where {@code a_n} does; or through a pair {@code +-iw}, where by Orlando's formula the Hurwitz
 * determinant of order {@code n - 1} does (Gantmacher, The Theory of Matrices, chapter XV). The real zeros of these
 * three cut the line into pieces, and one exact test settles each. For a discrete system, {@code z = (1 + s)/(1 - s)}
 * comes first.
 */
public final class StableRange {
    private final String symbol;
    private final boolean discrete;

    /** The characteristic polynomial by ascending powers, each coefficient a polynomial in the parameter. */
    private final List<Polynomial> coefficients;

    private final Breakpoints<Event> breakpoints = new Breakpoints<>();

    /** What happens at a breakpoint. Only where the order drops can the system be stable. */
    private enum Event {
        UNSTABLE_OR_UNDEFINED,
        ORDER_DROPS
    }

    private StableRange(Formula characteristic, LinearSystem system, String symbol) {
        this.symbol = symbol;
        this.discrete = system.isDiscrete();
        this.coefficients = characteristic.coefficients(system.variable()).stream()
                .map(this::inParameter)
                .toList();
    }

    /**
     * The stable values on the whole real line, for a system whose only parameter is {@code symbol}.
     *
     * @throws MathException {@code not-rational} if the entries are not real rational functions of it
     */
    public static Computed<IntervalSet> of(LinearSystem system, String symbol) {
        if (system.matrices().stream()
                .filter(matrix -> !matrix.symbols().isEmpty())
                .flatMap(FormulaMatrix::entries)
                .anyMatch(entry -> !entry.isRationalIn(symbol))) {
            throw new MathException(
                    "not-rational",
                    "The system must be rational in " + symbol
                            + ". Make the function of it, such as its square root, the parameter.");
        }
        Formula characteristic = characteristic(system);
        if (!characteristic.isReal()) {
            characteristic = characteristic.multiply(characteristic.conjugate());
        }
        StableRange range = new StableRange(characteristic.mapCoefficients(c -> Scalar.of(c.re())), system, symbol);
        system.matrices().stream()
                .filter(matrix -> !matrix.symbols().isEmpty())
                .flatMap(FormulaMatrix::entries)
                .map(Formula::denominator)
                .distinct()
                .forEach(denominator -> range.addZeros(range.inParameter(denominator), Event.UNSTABLE_OR_UNDEFINED));
        return range.solve(system.trust()).by(system.isDiscrete() ? "bilinear-hurwitz" : "hurwitz", symbol);
    }

    /** A polynomial in the variable and the parameters that has the poles as its roots. */
    public static Formula characteristic(LinearSystem system) {
        if (system instanceof StateSpace space) {
            return ResolventMethod.auto().determinant(space.pencil()).value().numerator();
        }
        List<Formula> denominators = ((TransferFunction) system)
                .denominators()
                .entries()
                .map(Formula::numerator)
                .distinct()
                .toList();
        return denominators.size() == 1
                ? denominators.get(0)
                : ClearedRow.of(denominators.stream().map(Formula::reciprocal).toList())
                        .denominator();
    }

    private Polynomial inParameter(Formula formula) {
        return formula.polynomial(symbol)
                .orElseThrow(() -> new IllegalArgumentException("The system has parameters other than " + symbol));
    }

    private IntervalSet solve(Trust ofSystem) {
        List<Polynomial> continuous = discrete ? bilinear() : coefficients;
        int order = continuous.size() - 1;
        addZeros(coefficients.get(order), Event.ORDER_DROPS);
        addZeros(continuous.get(0), Event.UNSTABLE_OR_UNDEFINED);
        if (discrete) {
            addZeros(continuous.get(order), Event.UNSTABLE_OR_UNDEFINED);
        }
        // This also vanishes where the two leading coefficients do, so its zeros are tested like theirs.
        addZeros(hurwitzDeterminant(continuous), Event.ORDER_DROPS);
        Breakpoints.Line<Event> line = breakpoints.line();
        List<Stability> gaps = line.samples().stream()
                .map(sample -> stability(Real.of(sample), coefficients.size() - 1))
                .toList();
        Trust trust = gaps.contains(Stability.UNDECIDED) ? Trust.ESTIMATED : ofSystem.and(line.trust());
        return IntervalSet.join(
                line.values(), i -> isStableAt(line.points().get(i)), i -> gaps.get(i) == Stability.STABLE, trust);
    }

    private void addZeros(Polynomial polynomial, Event event) {
        breakpoints.add(RealZeros.of(polynomial), polynomial.exact(), event);
    }

    private List<Polynomial> bilinear() {
        int order = coefficients.size() - 1;
        Polynomial plus = Polynomial.of(Scalar.ONE, Scalar.ONE);
        List<Polynomial> mapped = new ArrayList<>();
        for (int power = 0; power <= order; power++) {
            Polynomial weights = plus.pow(power).multiply(plus.reflect().pow(order - power));
            for (int i = 0; i <= order; i++) {
                Polynomial term = coefficients.get(power).multiply(weights.coefficient(i));
                if (power == 0) {
                    mapped.add(term);
                } else {
                    mapped.set(i, mapped.get(i).add(term));
                }
            }
        }
        return mapped;
    }

    private Polynomial hurwitzDeterminant(List<Polynomial> ascending) {
        int order = ascending.size() - 1;
        if (order < 2) {
            return Polynomial.ONE;
        }
        List<Formula> entries = ascending.stream()
                .map(coefficient -> Formula.of(coefficient, symbol))
                .toList();
        return inParameter(FormulaAlgebra.determinant(FormulaMatrix.of(order - 1, order - 1, (row, column) -> {
            int power = order - 1 + row - 2 * column;
            return power < 0 || power > order ? Formula.ZERO : entries.get(power);
        })));
    }

    private boolean isStableAt(Breakpoints.Point<Event> point) {
        if (point.causes().contains(Event.UNSTABLE_OR_UNDEFINED)) {
            return false;
        }
        int degree = coefficients.size() - 1;
        while (degree >= 0 && coefficients.get(degree).evaluate(point.value()).containsZero()) {
            degree--;
        }
        return degree >= 0 && degree < coefficients.size() - 1 && stability(point.value(), degree) == Stability.STABLE;
    }

    private Stability stability(Real value, int degree) {
        Polynomial polynomial =
                Polynomial.of(degree, power -> Scalar.of(coefficients.get(power).evaluate(value)));
        if (polynomial.isZero() || polynomial.leading().containsZero()) {
            return Stability.UNDECIDED;
        }
        return discrete ? Stability.schur(polynomial) : Stability.hurwitz(polynomial);
    }
}
