package syslens.math.formula;

import static syslens.math.ball.Relation.EQUAL;
import static syslens.math.ball.Relation.GREATER;
import static syslens.math.ball.Relation.GREATER_OR_EQUAL;
import static syslens.math.ball.Relation.LESS;
import static syslens.math.ball.Relation.LESS_OR_EQUAL;
import static syslens.math.ball.Relation.NOT_EQUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import syslens.math.ball.Relation;
import syslens.math.ball.Scalar;
import syslens.math.formula.Condition.Comparison;
import syslens.math.formula.Condition.Junction;
import syslens.math.formula.Condition.Negation;

/**
 * Rewrites a condition on square roots and absolute values of rational functions as one on rational functions alone,
 * which root isolation can decide.
 *
 * <p>{@code abs(x)} is {@code x} or {@code -x} by the sign of {@code x}, and the sign of {@code a + b*sqrt(x)} follows
 * from those of {@code a}, {@code b} and {@code a^2 - b^2*x}. A comparison does not hold where it takes the root of a
 * negative number or divides by zero, and neither does its negation.
 */
public final class RootElimination {
    /** Each root doubles the degree and multiplies the number of comparisons. */
    private static final int MOST_ROOTS = 3;

    private RootElimination() {}

    /** The same condition for real values of its one symbol. Comparisons that hold other functions stay as they are. */
    public static Condition of(Condition condition) {
        return rewritten(condition, false);
    }

    private static Condition rewritten(Condition condition, boolean negated) {
        if (condition instanceof Negation negation) {
            return rewritten(negation.inner(), !negated);
        }
        if (condition instanceof Junction junction) {
            return new Junction(
                    junction.all() != negated,
                    junction.parts().stream()
                            .map(part -> rewritten(part, negated))
                            .toList());
        }
        Comparison given = (Comparison) condition;
        Comparison comparison =
                negated ? new Comparison(given.left(), opposite(given.relation()), given.right()) : given;
        List<Atom> roots = functionsIn(comparison);
        if (roots.isEmpty() || !canEliminate(comparison, roots)) {
            return comparison;
        }
        // Removing one root can square or cancel the others away, so all their domains are stated now.
        return all(
                new Junction(true, roots.stream().map(RootElimination::domain).toList()),
                of(without(comparison, (Atom.Call) roots.get(0))));
    }

    /** Where a square root or an absolute value has a real value. */
    private static Condition domain(Atom function) {
        Formula x = function.arguments().get(0);
        if (function.is(FormulaFunction.SQRT)) {
            return sign(x, GREATER_OR_EQUAL);
        }
        return x.isReal() ? any(sign(x, GREATER_OR_EQUAL), sign(x, LESS)) : sign(squaredModulus(x), GREATER_OR_EQUAL);
    }

    private static Condition without(Comparison comparison, Atom.Call root) {
        if (root.is(FormulaFunction.SQRT)) {
            return withoutSquareRoot(comparison, root);
        }
        Formula x = root.argument();
        return x.isReal()
                ? any(
                        all(sign(x, GREATER_OR_EQUAL), replaced(comparison, root, x)),
                        all(sign(x, LESS), replaced(comparison, root, x.negate())))
                : replaced(comparison, root, squaredModulus(x).sqrt());
    }

    private static List<Atom> functionsIn(Comparison comparison) {
        return products(comparison)
                .flatMap(product -> product.powers().keySet().stream())
                .filter(atom -> atom.arguments().stream().anyMatch(RootElimination::varies))
                .distinct()
                .toList();
    }

    /** Squaring would hide how a sampled error moves a zero, so an estimate gives up only its real absolute values. */
    private static boolean canEliminate(Comparison comparison, List<Atom> functions) {
        boolean sampled = comparison.formulas().stream()
                .anyMatch(side -> side.sampledError().isPresent());
        return functions.size() <= MOST_ROOTS
                && products(comparison).noneMatch(product -> varies(product.exponent()))
                && functions.stream().allMatch(function -> {
                    Formula x = function.arguments().get(0);
                    return x.symbols().stream().allMatch(x::isRationalIn)
                            && (function.is(FormulaFunction.ABS)
                                    ? x.isReal() || !sampled
                                    : function.is(FormulaFunction.SQRT) && x.isReal() && !sampled);
                });
    }

    private static Stream<Product> products(Comparison comparison) {
        return comparison.formulas().stream().flatMap(Formula::products);
    }

    private static boolean varies(Formula formula) {
        return !formula.symbols().isEmpty();
    }

    private static Formula squaredModulus(Formula x) {
        return timesConjugate(x.numerator()).divide(timesConjugate(x.denominator()));
    }

    private static Formula timesConjugate(Formula polynomial) {
        return polynomial.multiply(polynomial.conjugate()).mapCoefficients(value -> Scalar.of(value.re()));
    }

    /** The comparison with a formula in place of a function, where no denominator vanishes. */
    private static Condition replaced(Comparison comparison, Atom function, Formula value) {
        List<Condition> parts = new ArrayList<>();
        List<Formula> sides = new ArrayList<>();
        for (Formula side : comparison.formulas()) {
            Formula divisor = replaced(side.quotient().denominator(), function, value);
            if (divisor.isZero()) {
                return any();
            }
            Formula result =
                    replaced(side.quotient().numerator(), function, value).divide(divisor);
            if (holds(side.quotient().denominator(), function)) {
                parts.add(sign(divisor, NOT_EQUAL));
            }
            sides.add(side.sampledError().map(result::withSampledError).orElse(result));
        }
        parts.add(new Comparison(sides.get(0), comparison.relation(), sides.get(1)));
        return new Junction(true, parts);
    }

    private static Formula replaced(Sum sum, Atom function, Formula value) {
        List<Sum> ascending = sum.coefficients(function);
        Formula result = Formula.ZERO;
        for (int power = ascending.size() - 1; power >= 0; power--) {
            result = result.multiply(value).add(Formula.of(ascending.get(power)));
        }
        return result;
    }

    private static boolean holds(Sum sum, Atom function) {
        return sum.coefficients(function).size() > 1;
    }

    private static Condition withoutSquareRoot(Comparison comparison, Atom.Call root) {
        Formula x = root.argument();
        Formula difference = comparison.left().subtract(comparison.right());
        // A quotient has the sign of the product of its two parts, and that has no root in its denominator.
        Quotient cleared = (holds(difference.quotient().denominator(), root)
                        ? difference.numerator().multiply(difference.denominator())
                        : difference)
                .quotient();
        List<Formula> parts = cleared.numerator().coefficients(root).stream()
                .map(part -> Formula.of(part).divide(Formula.of(cleared.denominator())))
                .toList();
        Formula a = parts.get(0);
        Formula b = parts.size() > 1 ? parts.get(1) : Formula.ZERO;
        Formula norm = a.pow(2).subtract(b.pow(2).multiply(x));
        List<Condition> cases = new ArrayList<>();
        for (Relation side : List.of(LESS, GREATER)) {
            if (comparison.relation().holds(side == LESS ? -1 : 1)) {
                cases.add(all(sign(a, side), any(sign(b, side), sign(norm, GREATER))));
                cases.add(all(sign(b, side), sign(norm, LESS)));
            }
        }
        if (comparison.relation().holds(0)) {
            cases.add(all(sign(norm, EQUAL), sign(a, GREATER_OR_EQUAL), sign(b, LESS_OR_EQUAL)));
            cases.add(all(sign(norm, EQUAL), sign(a, LESS_OR_EQUAL), sign(b, GREATER_OR_EQUAL)));
        }
        return all(
                sign(comparison.left().denominator(), NOT_EQUAL),
                sign(comparison.right().denominator(), NOT_EQUAL),
                new Junction(false, cases));
    }

    private static Relation opposite(Relation relation) {
        return switch (relation) {
            case EQUAL -> NOT_EQUAL;
            case NOT_EQUAL -> EQUAL;
            case LESS -> GREATER_OR_EQUAL;
            case LESS_OR_EQUAL -> GREATER;
            case GREATER -> LESS_OR_EQUAL;
            case GREATER_OR_EQUAL -> LESS;
        };
    }

    private static Condition sign(Formula formula, Relation toZero) {
        return new Comparison(formula, toZero, Formula.ZERO);
    }

    private static Condition all(Condition... parts) {
        return new Junction(true, List.of(parts));
    }

    private static Condition any(Condition... parts) {
        return new Junction(false, List.of(parts));
    }
}
