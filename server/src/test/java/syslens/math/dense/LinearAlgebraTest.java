package syslens.math.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.math.dense.Samples.PI;
import static syslens.math.dense.Samples.assertEncloses;
import static syslens.math.dense.Samples.assertRefused;
import static syslens.math.dense.Samples.fraction;
import static syslens.math.dense.Samples.gaussian;
import static syslens.math.dense.Samples.integers;
import static syslens.math.dense.Samples.parse;
import static syslens.math.dense.Samples.tridiagonal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;

class LinearAlgebraTest {
    private static Matrix hilbert(int size) {
        return Matrix.of(size, size, (i, j) -> fraction(1, i + j + 1));
    }

    @Test
    void smallExactProblemsHaveExactAnswers() {
        assertEquals(parse("9 -36 30; -36 192 -180; 30 -180 180"), LinearAlgebra.inverse(hilbert(3)));
        assertEquals(fraction(1, 2160), LinearAlgebra.determinant(hilbert(3)));
        assertEquals(parse("89 55; 55 34"), LinearAlgebra.power(parse("1 1; 1 0"), 10));
        assertEquals(parse("1 -3; 0 1"), LinearAlgebra.power(parse("1 1; 0 1"), -3));
        Matrix complex = Matrix.complex(parse("1 0; 0 1"), parse("0 1; 1 0"));
        assertEquals(complex.conjugate().multiply(fraction(1, 2)), LinearAlgebra.inverse(complex));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 12, 30, 150})
    void aSolutionEnclosesTheTruthAtEverySize(int size) {
        Matrix a = integers(size, size, size);
        Matrix x = integers(size, 2, 1).multiply(fraction(1, 7));
        assertEncloses(x, LinearAlgebra.solve(a.multiply(PI), a.multiply(x).multiply(PI)), 1e-15);
        Matrix complex = Matrix.complex(a, integers(size, size, 5));
        assertEncloses(x, LinearAlgebra.solve(complex, complex.multiply(x)), 1e-14);
    }

    @Test
    void aSolutionCoversEveryMatrixWithinTheRadii() {
        Matrix a = integers(40, 40, 3);
        Matrix b = integers(40, 1, 4);
        Matrix corner = a.add(Matrix.of(40, 40, (i, j) -> fraction((i * j) % 2 == 0 ? 1 : -1, 1 << 30)));
        assertEncloses(
                LinearAlgebra.solve(corner, b), LinearAlgebra.solve(a.widen(Magnitude.powerOfTwo(-30)), b), 1e-2);
    }

    @Test
    void aLargeComplexDeterminantIsEnclosed() {
        Scalar turn = Scalar.ONE.add(Scalar.I);
        Scalar found =
                LinearAlgebra.determinant(Samples.tridiagonal(122, -1, 2, -1).multiply(turn));
        assertEncloses(turn.pow(122).multiply(Scalar.of(123)), found, 1e9);
    }

    @Test
    void badScalingAndExtremeSizesDoNoHarm() {
        Matrix columns = Shapes.diagonal(Matrix.of(130, 1, (i, j) -> Scalar.ONE.scale(i * 37 % 120)), 0);
        Matrix a = integers(130, 130, 6).multiply(columns).multiply(Scalar.ONE.scale(2_000));
        Matrix x = LinearAlgebra.solve(columns, integers(130, 1, 7));
        assertEncloses(x, LinearAlgebra.solve(a, a.multiply(x)), 1e-8);
    }

    @Test
    void ballsRescueWhatDoublesCannotInvert() {
        Matrix exact = LinearAlgebra.inverse(hilbert(14));
        assertEncloses(exact, LinearAlgebra.inverse(hilbert(14).multiply(PI)).multiply(PI), 1e-10);
    }

    @Test
    void aHugeSparseSystemIsEstimated() {
        Matrix a = tridiagonal(5_000, -1, 2, -1);
        Matrix x = integers(5_000, 1, 8);
        Matrix solution = LinearAlgebra.solve(a, a.multiply(x));
        assertEquals(Trust.ESTIMATED, solution.trust());
        assertEncloses(x, solution, 1e-7);
    }

    @Test
    void aSingularMatrixSaysSo() {
        assertRefused("singular-matrix", () -> LinearAlgebra.inverse(parse("1 2; 2 4")));
        assertRefused(
                "singular-matrix", () -> LinearAlgebra.inverse(parse("1 2; 2 4").multiply(PI)));
        assertRefused("singular-matrix", () -> LinearAlgebra.inverse(Matrix.zeros(3, 3)));
        Matrix deficient = integers(150, 149, 1).multiply(integers(149, 150, 2));
        assertRefused("singular-matrix", () -> LinearAlgebra.inverse(deficient));
        assertTrue(LinearAlgebra.determinant(deficient).containsZero());
        assertRefused("not-square", () -> LinearAlgebra.inverse(parse("1 2")));
    }

    @Test
    void aLargeDeterminantIsEnclosed() {
        assertEncloses(Scalar.of(301), LinearAlgebra.determinant(tridiagonal(300, -1, 2, -1)), 1e-13);
        Matrix dense = gaussian(60, 60, 9);
        Scalar truth = Scalar.of(dense.exact().orElseThrow().determinant());
        assertEncloses(
                truth, LinearAlgebra.determinant(dense), truth.magnitude().doubleValue() * 1e-15);
        assertEncloses(Scalar.ZERO, LinearAlgebra.determinant(parse("1 2; 2 4").multiply(PI)), 1e-50);
    }

    @Test
    void aRankIsProvenOnlyWhereItCanBe() {
        assertEquals(new Subspaces.Rank(20, Trust.EXACT), Subspaces.rank(hilbert(20)));
        assertEquals(
                new Subspaces.Rank(2, Trust.CERTIFIED),
                Subspaces.rank(parse("1 2; 2 5").multiply(PI)));
        assertEquals(
                new Subspaces.Rank(1, Trust.ESTIMATED),
                Subspaces.rank(parse("1 2; 2 4").multiply(PI)));
        Matrix deficient = gaussian(130, 9, 1).multiply(gaussian(9, 140, 2));
        assertEquals(new Subspaces.Rank(9, Trust.EXACT), Subspaces.rank(deficient));
        assertEquals(new Subspaces.Rank(9, Trust.ESTIMATED), Subspaces.rank(deficient.multiply(PI)));
        assertEncloses(Matrix.zeros(130, 131), deficient.multiply(Subspaces.nullSpace(deficient)), 1e-9);
    }

    @Test
    void aRectangularSystemGivesLeastSquares() {
        assertEquals(parse("5; -3"), LinearAlgebra.leftDivide(parse("1 0; 1 1; 1 2"), parse("6; 0; 0")));
        assertEquals(parse("1; 1"), LinearAlgebra.leftDivide(parse("1 1"), parse("2")));
        assertEquals(parse("0.04 0.08; 0.08 0.16"), Subspaces.pseudoInverse(parse("1 2; 2 4")));
        Matrix tall = gaussian(400, 30, 3);
        Matrix x = integers(30, 1, 4);
        assertEncloses(x, LinearAlgebra.leftDivide(tall, tall.multiply(x)), 1e-14);
    }

    @Test
    void normsAreExactWhereTheyAreRational() {
        Matrix a = parse("1 -2; -2 4");
        assertEquals(Scalar.of(6).re(), Norms.one(a));
        assertEquals(Scalar.of(3).re(), Norms.one(parse("1 2 3")));
        assertEquals(Scalar.of(6).re(), Norms.infinity(parse("1 2 -3")));
        assertEquals(Scalar.of(5).re(), Norms.frobenius(a));
        assertEquals(Scalar.of(5).re(), Norms.two(a));
    }

    @Test
    void badScalingAloneMakesNoMatrixSingular() {
        int size = 130;
        Matrix scales = Shapes.diagonal(Matrix.of(size, 1, (k, j) -> Scalar.ONE.scale(k * 37L % 201 - 100)), 0);
        Matrix a = scales.multiply(Samples.integers(size, size, 5)).multiply(LinearAlgebra.inverse(scales));
        Matrix x = Samples.integers(size, 1, 6);
        Matrix found = LinearAlgebra.solve(
                a, scales.multiply(Samples.integers(size, size, 5).multiply(x)));
        assertEncloses(x, LinearAlgebra.solve(scales, found), 1e-8);
    }
}
