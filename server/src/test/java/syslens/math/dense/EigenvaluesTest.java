package syslens.math.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.math.dense.Samples.PI;
import static syslens.math.dense.Samples.assertEncloses;
import static syslens.math.dense.Samples.assertRefused;
import static syslens.math.dense.Samples.gaussian;
import static syslens.math.dense.Samples.integers;
import static syslens.math.dense.Samples.parse;
import static syslens.math.dense.Samples.secondDifferenceEigenvalue;
import static syslens.math.dense.Samples.tridiagonal;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;

class EigenvaluesTest {
    private static Matrix secondDifferences(int size) {
        return Matrix.of(size, 1, (k, j) -> Scalar.of(secondDifferenceEigenvalue(k + 1, size)));
    }

    /** A similar matrix that is dense: the change of basis is I + u v' with v'u = 0, whose inverse is I - u v'. */
    private static Matrix hidden(Matrix a) {
        int size = a.rows();
        Matrix outer = Matrix.of(size, size, (i, j) -> Scalar.of(j % 2 == 0 ? 1 : -1));
        return Matrix.identity(size)
                .add(outer)
                .multiply(a)
                .multiply(Matrix.identity(size).subtract(outer));
    }

    @Test
    void typedInEigenvaluesAreExactWithTheirMultiplicities() {
        assertEquals(
                parse("2; 2; 2; 5"),
                Eigenvalues.of(hidden(parse("2 1 0 0; 0 2 1 0; 0 0 2 0; 0 0 0 5")))
                        .value());
        assertEquals(
                Matrix.complex(parse("1; 1"), parse("-2; 2")),
                Eigenvalues.of(parse("1 2; -2 1")).value());
        assertEquals("0x1", Eigenvalues.of(Matrix.zeros(0, 0)).value().shape());
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 20, 40, 150})
    void enclosuresHoldTheClosedForm(int size) {
        Matrix a = tridiagonal(size, -1, 2, -1);
        for (Matrix similar : List.of(a, hidden(a))) {
            Matrix values = Eigenvalues.of(similar).value();
            assertEquals(Trust.CERTIFIED, values.trust());
            assertTrue(values.isReal());
            assertEncloses(secondDifferences(size), values, 1e-12);
        }
        assertEncloses(
                secondDifferences(size).multiply(PI),
                Eigenvalues.of(a.multiply(PI)).value(),
                1e-12);
        assertEncloses(
                secondDifferences(size), SingularValues.of(a).value().select(reversed(size), new int[] {0}), 1e-12);
    }

    private static int[] reversed(int size) {
        return IntStream.range(0, size).map(k -> size - 1 - k).toArray();
    }

    @Test
    void floatingPointAgreesWithTheCharacteristicPolynomial() {
        Matrix a = integers(36, 36, 11);
        Computed<Matrix> values = Eigenvalues.of(a);
        assertEquals(Eigenvalues.BY_RESIDUAL, values.method());
        Matrix truth =
                Matrix.column(Roots.repeated(Roots.of(a.exact().orElseThrow().characteristicPolynomial())));
        assertEncloses(truth, values.value(), 1e-15);
        Matrix corner = a.add(Matrix.filled(36, 36, Scalar.ONE.scale(-30)));
        assertEncloses(
                Eigenvalues.of(corner).value(),
                Eigenvalues.of(a.widen(Magnitude.powerOfTwo(-30))).value(),
                1e-5);
    }

    @Test
    void complexMatricesWorkAtEverySize() {
        for (int size : new int[] {4, 40}) {
            Scalar turn = Scalar.ONE.add(Scalar.I);
            assertEncloses(
                    secondDifferences(size).multiply(turn),
                    Eigenvalues.of(tridiagonal(size, -1, 2, -1).multiply(turn)).value(),
                    1e-12);
        }
    }

    @Test
    void aLargeDefectiveMatrixIsEstimatedHonestly() {
        Matrix jordan = Matrix.of(80, 80, (i, j) -> Scalar.of(i == j ? i / 4 : j == i + 1 && j % 4 != 0 ? 1 : 0));
        Matrix values = Eigenvalues.of(hidden(jordan)).value();
        for (int k = 0; k < 80; k++) {
            assertEncloses(Scalar.of(k / 4), Scalar.of(values.get(k, 0).re()), 0.5);
        }
    }

    @Test
    void aLargeTriangularMatrixShowsItsDiagonal() {
        assertEquals(
                Matrix.filled(3_000, 1, Scalar.of(-2)),
                Eigenvalues.of(tridiagonal(3_000, 0, -2, 1)).value());
    }

    @Test
    void aPencilHasOnlyItsFiniteEigenvalues() {
        assertEquals(
                parse("-0.5"),
                Eigenvalues.of(parse("1 2; 3 4"), parse("1 0; 0 0")).value());
        assertRefused("singular-pencil", () -> Eigenvalues.of(parse("1 1; 1 1"), parse("2 2; 2 2")));
        Matrix a = hidden(Matrix.blockDiagonal(List.of(tridiagonal(66, -1, 2, -1), Matrix.identity(4))));
        Matrix e =
                hidden(Matrix.blockDiagonal(List.of(Matrix.identity(66), parse("0 1 0 0; 0 0 1 0; 0 0 0 0; 0 0 0 0"))));
        assertEquals(List.of(3, 1), FloatStaircase.of(e, a).infiniteBlocks());
        assertEncloses(secondDifferences(66), Eigenvalues.of(a, e).value(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 12, 30})
    void eigenvectorsSatisfyTheirEquation(int size) {
        Matrix real = integers(size, size, size);
        for (Matrix a : List.of(
                real, real.add(real.transpose()), real.multiply(PI), Matrix.complex(real, real.multiply(real)))) {
            Eigenvectors.Decomposition found = Eigenvectors.of(a).value();
            Matrix v = found.vectors();
            Matrix residual = a.multiply(v).subtract(v.multiply(Shapes.diagonal(found.values(), 0)));
            assertEncloses(Matrix.zeros(size, size), residual, 1e-6);
            assertEncloses(Scalar.ONE, Scalar.of(Norms.frobenius(Shapes.column(v, 0))), 1e-9);
        }
    }

    @Test
    void largeEigenvectorsHoldTheClosedForm() {
        int size = 40;
        Matrix vectors = Eigenvectors.of(tridiagonal(size, -1, 2, -1)).value().vectors();
        assertEquals(Trust.CERTIFIED, vectors.trust());
        Real scale = Elementary.sqrt(Real.TWO.divide(size + 1));
        Matrix sines = Matrix.of(
                size,
                size,
                (i, j) -> Scalar.of(Elementary.sin(
                                Elementary.pi().multiply((i + 1L) * (j + 1)).divide(size + 1))
                        .multiply(scale)));
        assertEncloses(Norms.absolute(sines), Norms.absolute(vectors), 1e-13);
    }

    @Test
    void eigenvectorsOfAClusterThatRoundingHidesAreNoProof() {
        Matrix nearlyEqual = Matrix.identity(12).add(tridiagonal(12, 1, 0, 1).multiply(Scalar.ONE.scale(-300)));
        assertEquals(
                Trust.ESTIMATED,
                Eigenvectors.of(Matrix.blockDiagonal(List.of(nearlyEqual, nearlyEqual)))
                        .value()
                        .vectors()
                        .trust());
    }

    @Test
    void repeatedEigenvaluesGiveOrthonormalVectorsOrAWarning() {
        Matrix v = Eigenvectors.of(parse("2 1 1; 1 2 1; 1 1 2")).value().vectors();
        assertEncloses(Matrix.identity(3), v.transpose().multiply(v), 1e-50);
        assertEquals(
                "defective-matrix",
                Eigenvectors.of(parse("1 1; 0 1")).caveats().get(0).code());
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "3,2,2", "2,4,2", "4,4,2", "3,3,0", "40,30,30", "30,40,5"})
    void singularVectorsMultiplyBack(int rows, int columns, int rank) {
        Matrix a =
                integers(rows, rank, 1).multiply(rows > 10 ? gaussian(rank, columns, 2) : integers(rank, columns, 2));
        for (boolean full : new boolean[] {true, false}) {
            SingularValues.Decomposition svd = SingularValues.decompose(a, full).value();
            assertEncloses(a, svd.u().multiply(svd.s()).multiply(svd.v().transpose()), 1e-7);
            assertEncloses(
                    Matrix.identity(svd.u().columns()), svd.u().transpose().multiply(svd.u()), 1e-9);
        }
    }
}
