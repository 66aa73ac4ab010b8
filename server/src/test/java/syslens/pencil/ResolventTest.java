package syslens.pencil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalMatrix;
import syslens.math.exact.modular.PrimeField;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.syntax.Diagnostic;
import syslens.testing.Sys;

/** Resolvents of pencils that are large, unlucky, complex, enclosed or in parameters. */
class ResolventTest {
    private static RationalMatrix random(int rows, int columns, Random random) {
        return RationalMatrix.of(rows, columns, (i, j) -> Rational.of(random.nextInt(1999) - 999, 100));
    }

    @Test
    void aLargeResolventAgreesWithEliminationAtAPoint() {
        Random random = new Random(1);
        RationalMatrix e = random(20, 17, random).multiply(random(17, 20, random));
        RationalMatrix a = random(20, 19, random).multiply(random(19, 20, random));
        FormulaMatrix resolvent = ResolventMethod.auto()
                .resolvent(FormulaPencil.of(new Pencil(Matrix.of(e), Matrix.of(a)), "s"))
                .value();
        Rational point = Rational.of(3, 7);
        RationalMatrix value =
                resolvent.evaluate(Map.of("s", Scalar.of(point))).exact().orElseThrow();
        assertTrue(e.multiply(point).subtract(a).multiply(value).isIdentity());
    }

    @Test
    void theSelfCheckNoticesOneWrongCoefficient() {
        Random random = new Random(2);
        RationalMatrix identity = RationalMatrix.identity(4);
        IntegerSystem system = new IntegerSystem(
                random(4, 4, random), random(4, 4, random), identity, identity, RationalMatrix.zeros(4, 4));
        IntegerSystem.Minors minors = system.minors();
        assertTrue(new SelfCheck(system, minors).satisfiesIdentities());
        assertTrue(new SelfCheck(system, minors).agreesAtAPoint());
        minors.numerators()[6][2] = minors.numerators()[6][2].add(BigInteger.ONE);
        assertFalse(new SelfCheck(system, minors).satisfiesIdentities());
        assertFalse(new SelfCheck(system, minors).agreesAtAPoint());
    }

    @Test
    void entriesThatVanishModuloThePrimesDoNoHarm() {
        Sys sys = Sys.run("""
                p = %d
                R = resolvent([p 0; 0 1], [p 0; 1 1 + p])
                expected = [1/(p*(s - 1)), 0; 1/(p*(s - 1)*(s - 1 - p)), 1/(s - 1 - p)]
                G = tf(ss([1 0; 0 1 + p], [1; 1], [1 1], 0))
                sum = 1/(s - 1) + 1/(s - 1 - p)
                reachable = structure(ss([1 0; 0 1 + p], [1; 1], [1 1], 0)).controllable
                """.formatted(PrimeField.number(0).modulus()));
        assertEquals(
                sys.formulas("expected").entries().toList(),
                sys.formulas("R").entries().toList());
        assertEquals(
                sys.formulas("sum").get(0, 0), sys.system("G").transferMatrix().get(0, 0));
        assertEquals(Value.of(true), sys.value("reachable"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "vandermonde", "faddeev"})
    void parametersAreKeptAndTheirBadValuesNamed(String method) {
        Sys sys = Sys.run("""
                param k = 1
                param m = 2
                param r = 3
                @method %s
                G = tf(dss([0 1 0; -k -1/r 1; 0 0 -(k + 1)], [0; 0; 1], [1 0 0], 0, diag([1 m 0])))
                expected = 1/((k + 1)*(m*s^2 + s/r + k))
                """.formatted(method));
        assertEquals(
                sys.formulas("expected").get(0, 0),
                sys.system("G").transferMatrix().get(0, 0));
        assertEquals(
                Value.of("r = 0 (an entry divides by zero); k = -1 (the pencil is singular); m = 0 (the order drops)"),
                sys.result("G").details().get("degenerates_at"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "vandermonde", "dft", "faddeev"})
    void complexEntriesStayExact(String method) {
        Sys sys = Sys.run("@method " + method
                + "\nR = resolvent([1 0; 0 0], [1i 1/3; 1 2 - 1i])\nproduct = R*[s - 1i, -1/3; -1, 1i - 2]");
        assertTrue(sys.matrix("product").isIdentity());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "vandermonde", "dft", "faddeev"})
    void enclosedEntriesGiveEnclosedCoefficientsOfTheTrueDegree(String method) {
        Sys sys = Sys.run("@method " + method + "\nd = charpoly([pi 0; 0 0], [-1 1; sqrt(2) -exp(1)])");
        Polynomial determinant = sys.formulas("d").get(0, 0).polynomial("s").orElseThrow();
        assertEquals(1, determinant.degree());
        Sys.assertEncloses(
                "8.539734222673567065463551", determinant.coefficient(1).re(), 1e-30);
        Sys.assertEncloses(
                "1.304068266085950186558599", determinant.coefficient(0).re(), 1e-30);
    }

    @Test
    void denseEnclosuresHoldEveryMatrixWithinThem() {
        int n = 9;
        Random random = new Random(3);
        Rational radius = Rational.ONE.scale(-40);
        List<RationalMatrix> centers =
                List.of(random(n, n, random), random(n, n, random), random(n, 1, random), random(1, n, random));
        List<FormulaMatrix> wide = centers.stream()
                .map(center -> FormulaMatrix.of(Matrix.of(center).widen(Magnitude.powerOfTwo(-40))))
                .toList();
        FormulaPencil pencil = new FormulaPencil(wide.get(0), wide.get(1), "s");
        Formula determinant = ResolventMethod.auto().determinant(pencil).value();
        Formula transfer = ResolventMethod.auto()
                .transfer(pencil, wide.get(2), wide.get(3), FormulaMatrix.zeros(1, 1))
                .value()
                .get(0, 0);
        assertEquals(Trust.CERTIFIED, transfer.trust());
        for (int corner = 0; corner < 10; corner++) {
            List<RationalMatrix> moved = centers.stream()
                    .map(center -> center.add(RationalMatrix.of(
                            center.rows(),
                            center.columns(),
                            (i, j) -> random.nextBoolean() ? radius : radius.negate())))
                    .toList();
            Rational point = Rational.of(corner * corner, 7);
            RationalMatrix sample = moved.get(0).multiply(point).subtract(moved.get(1));
            assertTightlyHolds(sample.determinant(), determinant.evaluate("s", Scalar.of(point)));
            assertTightlyHolds(
                    moved.get(3).multiply(sample.solve(moved.get(2))).get(0, 0),
                    transfer.evaluate("s", Scalar.of(point)));
        }
    }

    private static void assertTightlyHolds(Rational truth, Scalar enclosure) {
        assertTrue(enclosure.contains(Scalar.of(truth)), () -> enclosure + " misses " + truth.doubleValue());
        assertTrue(enclosure.radius().isAtMost(enclosure.magnitude().multiply(1e-4)), enclosure::toString);
    }

    @Test
    void valueAtAPoint() {
        Sys.prove("""
                E = [1 0; 0 0]
                A = [0 1; -1 -1]
                assert resolvent(E, A, at = 2i)*(2i*E - A) == eye(2)
                @method faddeev
                assert resolvent(E, A, at = 2i)*(2i*E - A) == eye(2)
                """);
        assertEquals("at-pole", Sys.error("resolvent([0 1; -4 0], at = 2i)").code());
        assertEquals(
                "at-pole", Sys.error("resolvent([0 1; -2 0], at = sqrt(2)*1i)").code());
    }

    @Test
    void aResolventTooLargeToUseSaysWhatToAskInstead() {
        for (int size : new int[] {150, 2000}) {
            Diagnostic error = Sys.error("resolvent(eye(" + size + ")*3)");
            assertEquals("too-large", error.code());
            assertTrue(error.message().contains("at = s0"), error.message());
        }
    }

    @Test
    void aComplexPencilThatIsSingularAtANodeAgreesWithElimination() {
        Sys.prove("""
                E = [1i 0 2; 0 0 0; 1/3 0 1 - 1i]
                A = [2 1i 0.5; 0 1 + 1i 0; -1i 3 1]
                B = [1; 1i/7; 0]
                C = [2i 1 0.25; 0 1 1]
                assert subs(charpoly(E, A), s = 3) == det(3*E - A)
                assert subs(resolvent(E, A), s = 2i) == inv(2i*E - A)
                assert evalfr(tf(dss(A, B, C, [1i; 0], E)), 5) == C*((5*E - A) \\ B) + [1i; 0]""");
    }
}
