package syslens.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.exact.MultiPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * State-space forms of a transfer matrix (Kailath, Linear Systems, section 6.1).
 *
 * <p>Each column is put over one denominator. Its strictly proper part gets the controller form, and a polynomial part
 * of degree q a chain of q + 1 algebraic states that hold the input's derivatives. An exact matrix with several rows
 * and columns is then cut to its McMillan degree, and the factors that its entries cancel come back as decoupled modes.
 */
final class Realization {
    private static final int MOST_STATES = 1_000;

    private Realization() {}

    /** Some states, with the columns of C and the rows of B that belong to them. */
    private record Block(FormulaMatrix e, FormulaMatrix a, FormulaMatrix b, FormulaMatrix c) {}

    /**
     * One input's column after long division, in ascending powers.
     *
     * @param denominator monic
     */
    private record Column(
            int input, List<Formula> denominator, List<List<Formula>> remainders, List<List<Formula>> quotients) {}

    static StateSpace of(TransferFunction system) {
        if (system.outputs() < system.inputs()) {
            StateSpace dual = of(system.transpose());
            return new StateSpace(
                    dual.e().transpose(),
                    dual.a().transpose(),
                    dual.c().transpose(),
                    dual.b().transpose(),
                    dual.d().transpose(),
                    dual.x0(),
                    dual.sampleTime());
        }
        boolean reducible = system.inputs() > 1
                && system.symbols().isEmpty()
                && system.matrices().stream()
                        .flatMap(FormulaMatrix::entries)
                        .allMatch(entry -> entry.rationalFunction().isPresent());
        TransferFunction source = reducible ? LinearSystem.of(system.transferMatrix(), system.sampleTime()) : system;
        List<Column> columns = new ArrayList<>();
        for (int input = 0; input < source.inputs(); input++) {
            columns.add(column(source, input));
        }
        FormulaMatrix d = FormulaMatrix.of(
                system.outputs(),
                system.inputs(),
                (i, j) -> at(columns.get(j).quotients.get(i), 0));
        StateSpace finite =
                join(columns.stream().map(column -> controllerForm(column, d)).toList(), d, system);
        List<Block> blocks = new ArrayList<>();
        if (reducible) {
            NumericSystem numbers = finite.numeric();
            finite = new Observability(numbers.a(), numbers.c())
                    .observablePart(numbers)
                    .toStateSpace();
            blocks.add(cancelledModes(system, d));
        }
        blocks.add(0, new Block(finite.e(), finite.a(), finite.b(), finite.c()));
        columns.forEach(column -> blocks.add(differentiators(column, d)));
        return join(blocks, d, system);
    }

    /**
     * Enclosed channels may share modes. Equal enclosures of a denominator are taken for one, and any other sharing is
     * left in, where it shows as a mode that is not proven to be both reached and seen.
     */
    static boolean hasDoubtfulOrder(TransferFunction system) {
        if (system.isSingleChannel()
                || !system.symbols().isEmpty()
                || system.matrices().stream().allMatch(FormulaMatrix::isExact)) {
            return false;
        }
        List<Formula> enclosed = system.denominators()
                .entries()
                .filter(entry -> !entry.isExact() && entry.dependsOn(system.variable()))
                .toList();
        NumericSystem slow = SlowFast.of(system.numeric()).slow();
        return enclosed.stream().distinct().count() < enclosed.size()
                || !new Observability(slow.a(), slow.c()).isComplete()
                || !new Observability(slow.a().transpose(), slow.b().transpose()).isComplete();
    }

    private static Column column(TransferFunction system, int input) {
        Formula common = Formula.ONE;
        List<Formula> numerators = new ArrayList<>();
        for (int output = 0; output < system.outputs(); output++) {
            Formula denominator = system.denominators().get(output, input);
            // With denominator/common = u/v in lowest terms, common*u = denominator*v is the least common multiple.
            Formula ratio = denominator.equals(common) ? Formula.ONE : denominator.divide(common);
            Formula extra = ratio.numerator();
            numerators.replaceAll(numerator -> numerator.multiply(extra));
            numerators.add(system.numerators().get(output, input).multiply(ratio.denominator()));
            common = common.multiply(extra);
        }
        List<Formula> coefficients = common.coefficients(system.variable());
        Limits.require(coefficients.size() - 1, MOST_STATES, "The number of states");
        Formula leading = coefficients.get(coefficients.size() - 1);
        List<Formula> monic = divided(coefficients, leading);
        List<List<Formula>> remainders = new ArrayList<>();
        List<List<Formula>> quotients = new ArrayList<>();
        for (Formula numerator : numerators) {
            List<Formula> rest = divided(numerator.coefficients(system.variable()), leading);
            quotients.add(divideInPlace(rest, monic));
            remainders.add(rest);
        }
        return new Column(input, monic, remainders, quotients);
    }

    private static List<Formula> divided(List<Formula> coefficients, Formula divisor) {
        return new ArrayList<>(coefficients.stream()
                .map(coefficient -> coefficient.divide(divisor))
                .toList());
    }

    /** Returns the quotient by a monic polynomial and leaves the remainder in {@code dividend}. */
    private static List<Formula> divideInPlace(List<Formula> dividend, List<Formula> monic) {
        int degree = monic.size() - 1;
        List<Formula> quotient = new ArrayList<>();
        while (dividend.size() > degree) {
            Budget.check();
            Formula top = dividend.remove(dividend.size() - 1);
            int offset = dividend.size() - degree;
            for (int k = 0; k < degree; k++) {
                dividend.set(offset + k, dividend.get(offset + k).subtract(top.multiply(monic.get(k))));
            }
            quotient.add(top);
        }
        Collections.reverse(quotient);
        return quotient;
    }

    private static Block controllerForm(Column column, FormulaMatrix d) {
        int n = column.denominator.size() - 1;
        return new Block(
                FormulaMatrix.identity(n),
                FormulaMatrix.of(
                        n,
                        n,
                        (i, j) -> i == 0 ? column.denominator.get(n - 1 - j).negate() : oneIf(i == j + 1)),
                FormulaMatrix.of(n, d.columns(), (i, j) -> oneIf(i == 0 && j == column.input)),
                FormulaMatrix.of(d.rows(), n, (i, j) -> at(column.remainders.get(i), n - 1 - j)));
    }

    /** The last state is the input, and each other one the derivative of the next. */
    private static Block differentiators(Column column, FormulaMatrix d) {
        int terms = column.quotients.stream().mapToInt(List::size).max().orElse(0);
        int n = terms > 1 ? terms : 0;
        Limits.require(n, MOST_STATES, "The number of states");
        return new Block(
                FormulaMatrix.of(n, n, (i, j) -> oneIf(j == i + 1)),
                FormulaMatrix.identity(n),
                FormulaMatrix.of(
                        n,
                        d.columns(),
                        (i, j) -> oneIf(i == n - 1 && j == column.input).negate()),
                FormulaMatrix.of(
                        d.rows(), n, (i, j) -> j == n - 1 ? Formula.ZERO : at(column.quotients.get(i), n - 1 - j)));
    }

    private static Block cancelledModes(TransferFunction system, FormulaMatrix d) {
        List<Formula> numerators = system.numerators().entries().toList();
        List<Formula> denominators = system.denominators().entries().toList();
        MultiPolynomial cancelled = MultiPolynomial.ONE;
        for (int entry = 0; entry < numerators.size(); entry++) {
            cancelled = cancelled.lcm(polynomial(denominators.get(entry)).gcd(polynomial(numerators.get(entry))));
        }
        List<Formula> coefficients = Formula.of(cancelled).coefficients(system.variable());
        List<Formula> monic = divided(coefficients, coefficients.get(coefficients.size() - 1));
        return controllerForm(new Column(-1, monic, Collections.nCopies(d.rows(), List.of()), List.of()), d);
    }

    private static MultiPolynomial polynomial(Formula exact) {
        return exact.rationalFunction().orElseThrow().numerator();
    }

    private static StateSpace join(List<Block> all, FormulaMatrix d, LinearSystem system) {
        List<Block> blocks = all.stream().filter(block -> !block.a.isEmpty()).toList();
        int n = blocks.stream().mapToInt(block -> block.a.rows()).sum();
        Limits.require(n, MOST_STATES, "The number of states");
        return new StateSpace(
                diagonal(blocks, Block::e, n),
                diagonal(blocks, Block::a, n),
                n == 0
                        ? FormulaMatrix.zeros(0, d.columns())
                        : FormulaMatrix.vertical(blocks.stream().map(Block::b).toList()),
                n == 0
                        ? FormulaMatrix.zeros(d.rows(), 0)
                        : FormulaMatrix.horizontal(blocks.stream().map(Block::c).toList()),
                d,
                FormulaMatrix.zeros(n, 1),
                system.sampleTime());
    }

    private static FormulaMatrix diagonal(List<Block> blocks, Function<Block, FormulaMatrix> part, int size) {
        List<FormulaMatrix> strips = new ArrayList<>(List.of(FormulaMatrix.zeros(0, size)));
        int before = 0;
        for (Block block : blocks) {
            int n = block.a.rows();
            strips.add(FormulaMatrix.horizontal(List.of(
                    FormulaMatrix.zeros(n, before), part.apply(block), FormulaMatrix.zeros(n, size - before - n))));
            before += n;
        }
        return FormulaMatrix.vertical(strips);
    }

    private static Formula at(List<Formula> coefficients, int power) {
        return power < coefficients.size() ? coefficients.get(power) : Formula.ZERO;
    }

    private static Formula oneIf(boolean condition) {
        return condition ? Formula.ONE : Formula.ZERO;
    }
}
