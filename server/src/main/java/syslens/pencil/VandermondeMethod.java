package syslens.pencil;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.math.Computed;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Scalar;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaAlgebra;

/**
 * Interpolates d(s) = det(sE - A) at 0 and at n other nodes s_j, through the explicit inverse of their Vandermonde
 * matrix (Chen and Sun): alpha_0 = d(0) and alpha_i = sum_j v_ij (d(s_j) - d(0))/s_j, where v_ij is the coefficient of
 * x^(i-1) in the Lagrange polynomial of s_j. The cost is O(n^4) operations.
 */
public final class VandermondeMethod extends ExpansionMethod {
    private final Optional<List<Scalar>> chosenNodes;

    /** @param nodes n distinct numbers other than 0, to which 0 may be added; 1 to n if absent */
    public VandermondeMethod(Optional<List<Scalar>> nodes) {
        chosenNodes = nodes;
    }

    @Override
    public String name() {
        return "vandermonde";
    }

    @Override
    Computed<Expansion> expand(FormulaPencil pencil) {
        int n = pencil.size();
        List<Scalar> nodes = chosenNodes
                .map(given -> checked(given, n))
                .orElseGet(
                        () -> IntStream.rangeClosed(1, n).mapToObj(Scalar::of).toList());
        Formula atZero = FormulaAlgebra.determinant(pencil.at(Formula.ZERO));
        List<Formula> alpha = new ArrayList<>(Collections.nCopies(n + 1, Formula.ZERO));
        alpha.set(0, atZero);
        List<Formula> samples = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            List<Scalar> others = new ArrayList<>(nodes);
            Scalar node = others.remove(j);
            samples.add(FormulaAlgebra.determinant(pencil.at(Formula.of(node))));
            Scalar gaps = others.stream().map(node::subtract).reduce(Scalar.ONE, Scalar::multiply);
            Polynomial lagrange = Polynomial.withRoots(others).divide(gaps);
            Formula slope = samples.get(j).subtract(atZero).divide(Formula.of(node));
            for (int i = 1; i <= n; i++) {
                alpha.set(i, alpha.get(i).add(slope.multiply(lagrange.coefficient(i - 1))));
            }
        }
        return withAdjugate(pencil, alpha).withDetail("nodes", nodes).withDetail("samples", samples);
    }

    private static List<Scalar> checked(List<Scalar> given, int count) {
        for (int i = 0; i < given.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (given.get(i).overlaps(given.get(j))) {
                    throw precondition(
                            "The nodes must be distinct, but nodes " + (j + 1) + " and " + (i + 1) + " are not.");
                }
            }
        }
        List<Scalar> nodes = given.stream().filter(node -> !node.containsZero()).toList();
        if (nodes.size() != count) {
            throw precondition(
                    "A pencil of size " + count + " needs " + count + " nodes other than 0, which is always one; there "
                            + (nodes.size() == 1 ? "is 1." : "are " + nodes.size() + "."));
        }
        return nodes;
    }
}
