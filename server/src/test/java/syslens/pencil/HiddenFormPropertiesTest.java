package syslens.pencil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import syslens.control.NumericSystem;
import syslens.control.Poles;
import syslens.control.Structure;
import syslens.control.response.Jump;
import syslens.control.response.Responses;
import syslens.math.ball.Elementary;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Hides a known Weierstrass or Kronecker form behind random integer transformations, and recovers it. */
class HiddenFormPropertiesTest {
    private static final String SEED = "20";

    /** E = L diag(I, N) R and A = L diag(J, I) R, with J diagonal. */
    private record Hidden(List<Scalar> poles, List<Integer> blocks, Matrix nilpotent, Matrix left, Matrix right) {
        static Hidden of(Random random) {
            List<Scalar> poles = random.ints(random.nextInt(6), -3, 3)
                    .sorted()
                    .mapToObj(Scalar::of)
                    .toList();
            List<Integer> blocks = random.ints(random.nextInt(3) + (poles.isEmpty() ? 1 : 0), 1, 5)
                    .boxed()
                    .sorted(Comparator.reverseOrder())
                    .toList();
            Matrix nilpotent = Matrix.blockDiagonal(
                    blocks.stream().map(size -> shift(size, size, 1)).toList());
            int n = poles.size() + nilpotent.rows();
            return new Hidden(poles, blocks, nilpotent, invertible(n, random), invertible(n, random));
        }

        Matrix diagonal(List<Scalar> finite, Matrix infinite) {
            return Matrix.blockDiagonal(List.of(
                    Matrix.of(finite.size(), finite.size(), (i, j) -> i == j ? finite.get(i) : Scalar.ZERO), infinite));
        }

        Pencil pencil() {
            Matrix e = diagonal(poles.stream().map(pole -> Scalar.ONE).toList(), nilpotent);
            Matrix a = diagonal(poles, Matrix.identity(nilpotent.rows()));
            return new Pencil(left.multiply(e).multiply(right), left.multiply(a).multiply(right));
        }

        /** A map that is block diagonal in the hidden coordinates, in the visible ones. */
        Matrix visible(List<Scalar> finite, Matrix infinite) {
            return LinearAlgebra.solve(right, diagonal(finite, infinite).multiply(right));
        }

        /** Its input and its output touch every hidden state alike. */
        NumericSystem system() {
            Matrix ones = Matrix.filled(left.rows(), 1, Scalar.ONE);
            return new NumericSystem(
                    pencil().e(),
                    pencil().a(),
                    left.multiply(ones),
                    ones.transpose().multiply(right),
                    Matrix.zeros(1, 1),
                    ones,
                    Optional.empty());
        }
    }

    private static Matrix shift(int rows, int columns, int offset) {
        return Matrix.of(rows, columns, (i, j) -> j == i + offset ? Scalar.ONE : Scalar.ZERO);
    }

    private static Matrix invertible(int size, Random random) {
        Matrix candidate = Matrix.of(size, size, (i, j) -> Scalar.of(random.nextInt(9) - 4));
        return LinearAlgebra.determinant(candidate).isZero() ? invertible(size, random) : candidate;
    }

    @Property(tries = 40, seed = SEED, shrinking = ShrinkingMode.OFF)
    void structureAndPolesAreRecovered(@ForAll long seed) {
        Hidden hidden = Hidden.of(new Random(seed));
        Structure structure = Structure.of(hidden.system().toStateSpace()).value();
        assertEquals(hidden.blocks, structure.form().infiniteBlocks());
        assertEquals(
                hidden.poles, Poles.of(hidden.system().toStateSpace()).value().list());

        Structure.Dynamics dynamics = structure.dynamics().orElseThrow();
        boolean distinct = hidden.poles.stream().distinct().count() == hidden.poles.size();
        assertEquals(distinct, dynamics.controllable().holds());
        assertEquals(distinct, dynamics.observable().holds());
        assertEquals(
                hidden.blocks.stream().allMatch(size -> size == 1),
                dynamics.proper().holds());
        assertEquals(
                hidden.poles.stream().allMatch(pole -> pole.re().isNegative()),
                dynamics.stable().holds());
    }

    @Property(tries = 25, seed = SEED, shrinking = ShrinkingMode.OFF)
    void jumpImpulsesAndTransitionAreRecovered(@ForAll long seed) {
        Hidden hidden = Hidden.of(new Random(seed));
        NumericSystem system = hidden.system();
        Matrix nothing = Matrix.zeros(hidden.nilpotent.rows(), hidden.nilpotent.rows());
        Jump jump = Jump.of(system);
        assertEquals(
                hidden.visible(hidden.poles.stream().map(pole -> Scalar.ONE).toList(), nothing)
                        .multiply(system.x0()),
                jump.after());
        for (int j = 0; j < 4; j++) {
            Matrix weight = hidden.visible(
                            hidden.poles.stream().map(pole -> Scalar.ZERO).toList(),
                            LinearAlgebra.power(hidden.nilpotent, j + 1L).negate())
                    .multiply(system.x0());
            assertEquals(
                    weight,
                    j < jump.impulses().columns()
                            ? Shapes.column(jump.impulses(), j)
                            : Matrix.zeros(system.states(), 1));
        }

        Matrix expected =
                hidden.visible(hidden.poles.stream().map(Elementary::exp).toList(), nothing);
        Matrix actual = Responses.transition(system.toStateSpace(), Real.ONE, 13, Optional.empty())
                .value();
        assertTrue(Shapes.entries(actual.subtract(expected)).stream().allMatch(Scalar::containsZero));
        assertTrue(actual.bound().isAtMost(actual.largest().multiply(1e-13)));
    }

    @Property(tries = 12, seed = SEED, shrinking = ShrinkingMode.OFF)
    void everyMethodInvertsThePencil(@ForAll long seed) {
        FormulaPencil pencil = FormulaPencil.of(Hidden.of(new Random(seed)).pencil(), "s");
        FormulaMatrix resolvent = ResolventMethod.auto().resolvent(pencil).value();
        assertTrue(pencil.matrix().multiply(resolvent).isIdentity());
        for (Formula entry : resolvent.entries().toList()) {
            assertEquals(entry.numerator().divide(entry.denominator()), entry, "not in lowest terms");
        }
        for (ResolventMethod method : List.of(
                new VandermondeMethod(Optional.empty()),
                new DftMethod(),
                new FaddeevMethod(Optional.empty(), Optional.empty()))) {
            assertEquals(
                    resolvent.entries().toList(),
                    method.resolvent(pencil).value().entries().toList(),
                    method.name());
        }
    }

    @Property(tries = 30, seed = SEED, shrinking = ShrinkingMode.OFF)
    void singularBlocksAddNoEigenvalues(@ForAll long seed) {
        Random random = new Random(seed);
        Hidden hidden = Hidden.of(random);
        List<Matrix> e = new ArrayList<>(List.of(hidden.pencil().e()));
        List<Matrix> a = new ArrayList<>(List.of(hidden.pencil().a()));
        int normalRank = hidden.left.rows();
        for (int block = random.nextInt(3); block >= 0; block--) {
            int size = 1 + random.nextInt(2);
            boolean wide = random.nextBoolean();
            e.add(wide ? shift(size, size + 1, 0) : shift(size + 1, size, 0));
            a.add(wide ? shift(size, size + 1, 1) : shift(size + 1, size, -1));
            normalRank += size;
        }
        Matrix left = invertible(Matrix.blockDiagonal(e).rows(), random);
        Matrix right = invertible(Matrix.blockDiagonal(e).columns(), random);
        Pencil pencil = new Pencil(
                left.multiply(Matrix.blockDiagonal(e)).multiply(right),
                left.multiply(Matrix.blockDiagonal(a)).multiply(right));
        FiniteSpectrum spectrum = FiniteSpectrum.of(pencil).value();
        assertFalse(pencil.form().regular());
        assertEquals(normalRank, spectrum.normalRank());
        assertEquals(hidden.poles, Shapes.entries(spectrum.values()));
    }
}
