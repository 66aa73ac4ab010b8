package syslens.math.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.math.Trust;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.testing.Sys;

class FormulaAlgebraTest {
    private static final Map<String, Scalar> POINT =
            Map.of("s", Scalar.of(Rational.of(37, 11)), "k", Scalar.of(Rational.of(-13, 17)));

    private static void assertOverlaps(Matrix expected, FormulaMatrix formulas) {
        Matrix actual = formulas.evaluate(POINT);
        assertEquals(expected.shape(), actual.shape());
        assertTrue(actual.bound().doubleValue() < 1e-20);
        for (int i = 0; i < expected.rows(); i++) {
            for (int j = 0; j < expected.columns(); j++) {
                assertTrue(expected.get(i, j).overlaps(actual.get(i, j)), "entry " + i + ", " + j);
            }
        }
    }

    /** Between them the rows reach expansion in minors, elimination, and both forms of the recurrence. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4  | 1.0 | s         | k/(s + 1)
            4  | 1.0 | 1/(s + pi)| 1i*k
            3  | 1.0 | exp(s)    | sin(k)
            12 | 0.1 | s         | k
            9  | 1.0 | s^2       | 1
            9  | 1.0 | s         | pi
            9  | 1.0 | 2*s       | pi
            """)
    void answersAgreeWithThoseForNumbersAtAPoint(int size, double density, String diagonal, String other) {
        Random random = new Random(size);
        Formula onDiagonal = FormulaTest.parse(diagonal);
        Formula anywhere = FormulaTest.parse(other);
        FormulaMatrix matrix = FormulaMatrix.of(size, size, (i, j) -> {
            Formula entry = Formula.of(1 + random.nextInt(9)).multiply(random.nextBoolean() ? anywhere : Formula.ONE);
            return (random.nextDouble() < density ? entry : Formula.ZERO).add(i == j ? onDiagonal : Formula.ZERO);
        });
        FormulaMatrix right = FormulaMatrix.of(size, 2, (i, j) -> Formula.of(i - 2L * j));
        Matrix numbers = matrix.evaluate(POINT);
        Scalar determinant = LinearAlgebra.determinant(numbers);
        assertOverlaps(Matrix.of(determinant), FormulaMatrix.of(FormulaAlgebra.determinant(matrix)));
        assertOverlaps(LinearAlgebra.solve(numbers, right.evaluate(POINT)), FormulaAlgebra.solve(matrix, right));
        assertOverlaps(LinearAlgebra.inverse(numbers).multiply(determinant), FormulaAlgebra.adjugate(matrix));
        assertOverlaps(numbers.multiply(numbers), FormulaAlgebra.power(matrix, 2));
        assertEquals(Scalar.of(size), FormulaAlgebra.rank(matrix));
    }

    @Test
    void aSingularMatrixHasAnAdjugateAndARankButNoInverse() {
        String matrix = "param k = 2\nM = [s k; s^2 k*s]\n";
        Sys sys = Sys.run(matrix + "a = adjugate(M)\nr = rank(M)\nd = det(M)");
        assertEquals("[k*s, -k; -s^2, s]", sys.formulas("a").toString());
        assertEquals("[1]", sys.formulas("r").toString());
        assertEquals("[0]", sys.formulas("d").toString());
        assertEquals("singular-matrix", Sys.error(matrix + "inv(M)").code());
    }

    @Test
    void aLossOfRankThatEnclosuresCannotProveIsEstimated() {
        assertEquals(Trust.ESTIMATED, Sys.run("rank([pi*s pi; s 1])").last().trust());
    }

    @Test
    void theInverseOfARotationIsItsTranspose() {
        assertEquals(
                "[cos(t), -sin(t); sin(t), cos(t)]",
                Sys.run("R = inv([cos(t) sin(t); -sin(t) cos(t)])")
                        .formulas("R")
                        .toString());
    }

    @Test
    void aLargePencilHasTheInverseThatEliminationGives() {
        Sys sys = Sys.run("M = s*eye(9) - toeplitz(1:9) - diag(1:8, 1)\nR = inv(M)\nx = M\\ones(9, 1)\nd = det(M)");
        FormulaMatrix matrix = sys.formulas("M");
        FormulaMatrix inverse = FormulaAlgebra.inverse(matrix);
        assertEquals(inverse.toString(), sys.formulas("R").toString());
        assertEquals(FormulaAlgebra.determinant(matrix), sys.formulas("d").get(0, 0));
        assertEquals(
                Formula.sum(inverse.block(0, 0, 1, 9).entries().toList()),
                sys.formulas("x").get(0, 0));
    }

    /** The determinant of a chain's tridiagonal dynamic stiffness obeys a three-term recurrence. */
    @Test
    void aSpringChainWithEighteenParametersHasItsKnownDeterminant() {
        String parameters = IntStream.rangeClosed(1, 6)
                .mapToObj(i -> "param m#=1\nparam c#=1\nparam k#=1\n".replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
        Sys sys = Sys.run(parameters + """
                L = eye(6) - diag(ones(1, 5), -1)
                M = diag([m1 m2 m3 m4 m5 m6])
                A = [zeros(6) eye(6); -M\\(L'*diag([k1 k2 k3 k4 k5 k6])*L), -M\\(L'*diag([c1 c2 c3 c4 c5 c6])*L)]
                d = det(s*eye(12) - A)*det(M)
                """);
        Formula before = Formula.ZERO;
        Formula expected = Formula.ONE;
        for (int i = 1; i <= 6; i++) {
            Formula inertia =
                    Formula.symbol("m" + i).multiply(Formula.symbol("s").pow(2));
            Formula diagonal = inertia.add(link(i)).add(i < 6 ? link(i + 1) : Formula.ZERO);
            Formula next = diagonal.multiply(expected).subtract(link(i).pow(2).multiply(before));
            before = expected;
            expected = next;
        }
        assertEquals(expected, sys.formulas("d").get(0, 0));
    }

    private static Formula link(int i) {
        return Formula.symbol("c" + i).multiply(Formula.symbol("s")).add(Formula.symbol("k" + i));
    }
}
