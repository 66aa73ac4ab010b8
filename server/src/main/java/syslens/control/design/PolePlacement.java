package syslens.control.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.control.NumericSystem;
import syslens.control.Observability;
import syslens.control.StateSpace;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/**
 * A gain K that gives {@code A - B K} chosen eigenvalues, exactly if the data are exact.
 *
 * <p>For one input K is unique, and Ackermann's formula gives it; that is ill-conditioned only in floating point. For
 * several, {@link EigenvectorAssignment} chooses it. Where a pole is repeated more often than that allows, Heymann's lemma
 * (1968) reduces the problem to one input.
 */
public final class PolePlacement {
    private PolePlacement() {}

    /** {@code [B, AB, ..., A^(n-1) B]}. */
    public static FormulaMatrix controllabilityMatrix(FormulaMatrix a, FormulaMatrix b) {
        Limits.requireDense(a.rows(), (double) a.rows() * b.columns());
        List<FormulaMatrix> blocks = new ArrayList<>(List.of(b));
        while (blocks.size() < a.rows()) {
            blocks.add(a.multiply(blocks.get(blocks.size() - 1)));
        }
        return FormulaMatrix.horizontal(blocks);
    }

    /**
     * The gain for one input, which keeps any parameters.
     *
     * @throws MathException if the pair is not controllable
     */
    public static Computed<FormulaMatrix> ackermann(FormulaMatrix a, FormulaMatrix b, List<Formula> poles) {
        FormulaMatrix reach = controllabilityMatrix(a, b);
        if (!Blocks.isInvertible(reach)) {
            throw uncontrollable(a, b);
        }
        int states = a.rows();
        FormulaMatrix last = FormulaMatrix.identity(states).block(0, states - 1, states, 1);
        FormulaMatrix row = FormulaAlgebra.solve(reach.transpose(), last).transpose();
        FormulaMatrix gain = FormulaMatrix.zeros(1, states);
        for (Formula coefficient : polynomial(poles, a.isReal() && b.isReal()).coefficients("s")) {
            gain = gain.add(row.multiply(coefficient));
            row = row.multiply(a);
        }
        return Computed.by("ackermann", gain);
    }

    /** The gain for any number of inputs. */
    public static Computed<FormulaMatrix> of(Matrix a, Matrix b, List<Scalar> poles) {
        List<Formula> wanted = poles.stream().map(Formula::of).toList();
        if (!new Observability(a.transpose(), b.transpose()).isComplete()) {
            throw uncontrollable(FormulaMatrix.of(a), FormulaMatrix.of(b));
        }
        polynomial(wanted, a.isReal() && b.isReal());
        return EigenvectorAssignment.gain(a, b, poles)
                .map(gain -> Computed.by("eigenvector assignment", FormulaMatrix.of(gain)))
                .orElseGet(() -> throughOneInput(a, b, wanted));
    }

    /** The monic polynomial with these roots. A real system can only be given a real one. */
    private static Formula polynomial(List<Formula> poles, boolean real) {
        Formula product =
                poles.stream().map(pole -> Formula.symbol("s").subtract(pole)).reduce(Formula.ONE, Formula::multiply);
        if (real && !product.subtract(product.conjugate()).mayBeZero()) {
            throw new MathException("not-real", "The complex poles of a real system must come in conjugate pairs.");
        }
        return real ? product.mapCoefficients(coefficient -> Scalar.of(coefficient.re())) : product;
    }

    /** Builds a chain x(k+1) = A x(k) + B u(k) that spans the states. With F x(k) = u(k), one input controls A + B F. */
    private static Computed<FormulaMatrix> throughOneInput(Matrix a, Matrix b, List<Formula> poles) {
        List<Matrix> choices = new ArrayList<>(List.of(Matrix.zeros(b.columns(), 1)));
        IntStream.range(0, b.columns())
                .forEach(input -> choices.add(Shapes.column(Matrix.identity(b.columns()), input)));
        List<Matrix> chain = new ArrayList<>();
        List<Matrix> inputs = new ArrayList<>();
        while (chain.size() < a.rows()) {
            Matrix drift = chain.isEmpty() ? Matrix.zeros(a.rows(), 1) : a.multiply(chain.get(chain.size() - 1));
            Matrix input = choices.stream()
                    .filter(choice -> extendsSpan(chain, drift.add(b.multiply(choice))))
                    .findFirst()
                    .orElseThrow(() -> uncontrollable(FormulaMatrix.of(a), FormulaMatrix.of(b)));
            chain.add(drift.add(b.multiply(input)));
            inputs.add(input);
        }
        Matrix first = inputs.remove(0);
        inputs.add(choices.get(0));
        Matrix f = LinearAlgebra.rightDivide(Matrix.horizontal(inputs), Matrix.horizontal(chain));
        FormulaMatrix single = ackermann(
                        FormulaMatrix.of(a.add(b.multiply(f))), FormulaMatrix.of(b.multiply(first)), poles)
                .value();
        return Computed.by("heymann", FormulaMatrix.of(first).multiply(single).subtract(FormulaMatrix.of(f)));
    }

    private static boolean extendsSpan(List<Matrix> columns, Matrix candidate) {
        return LinearAlgebra.rank(Matrix.horizontal(
                        Stream.concat(columns.stream(), Stream.of(candidate)).toList()))
                > columns.size();
    }

    private static MathException uncontrollable(FormulaMatrix a, FormulaMatrix b) {
        String which = "some mode";
        if (a.numeric().isPresent() && b.numeric().isPresent() && a.isExact() && b.isExact()) {
            NumericSystem whole = StateSpace.of(
                            a,
                            b,
                            FormulaMatrix.zeros(0, a.rows()),
                            FormulaMatrix.zeros(0, b.columns()),
                            Optional.empty())
                    .numeric();
            Polynomial fixed = Eigenvalues.characteristicPolynomial(whole.a())
                    .quotient(Eigenvalues.characteristicPolynomial(
                            MinimalRealization.controllablePart(whole).a()));
            which = "the mode at "
                    + Modes.describe(Roots.of(fixed).stream().map(Root::value).toList(), "s");
        }
        return new MathException(
                "uncontrollable",
                "(A, B) is not controllable: no input reaches " + which + ", so no gain can move it.");
    }
}
