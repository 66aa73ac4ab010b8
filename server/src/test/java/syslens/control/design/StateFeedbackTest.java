package syslens.control.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.math.Trust;
import syslens.math.dense.Matrix;
import syslens.syntax.Diagnostic;
import syslens.testing.Sys;

class StateFeedbackTest {
    private static final String PLANT = "A = [0 1 0; 0 0 1; 1 -2 3]\nB = [0 1; 1 0; 0 2]\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B | [-1 -2 -3] | (s + 1)*(s + 2)*(s + 3)
            B | [-2+1i, -1, -2-1i] | (s + 1)*(s^2 + 4*s + 5)
            B | [-1 -1 -2] | (s + 1)^2*(s + 2)
            B | [-1 -1 -1] | (s + 1)^3
            [B, B] | [-1 -2 -3] | (s + 1)*(s + 2)*(s + 3)
            B(:, 1) | [-1 -1 -1] | (s + 1)^3
            """)
    void placedPolesAreExact(String inputs, String poles, String polynomial) {
        Sys.prove(PLANT + "U = %s\nassert charpoly(A - U*place(A, U, %s)) == %s".formatted(inputs, poles, polynomial));
    }

    @Test
    void aGainForOneInputKeepsParameters() {
        Sys.prove("param w = 2\nassert subs(place([0 1; 0 0], [0; 1], [-w -w]), w = 3) == [9 6]");
    }

    @Test
    void anUncontrollablePairNamesItsFixedMode() {
        Diagnostic error = Sys.error("place([1 0; 0 2], [1; 0], [-1 -2])");
        assertEquals("uncontrollable", error.code());
        assertTrue(error.message().contains("s = 2"), error.message());
    }

    @Test
    void theRegulatorOfADoubleIntegratorIsEnclosed() {
        Matrix gain = Sys.run("K = lqr([0 1; 0 0], [0; 1], eye(2), 1)").matrix("K");
        Sys.assertEncloses("1", gain.get(0, 0).re(), 1e-40);
        Sys.assertEncloses(
                "1.7320508075688772935274463415058723669428052538103806280558069794519",
                gain.get(0, 1).re(),
                1e-40);
    }

    /** The references are python-control's. */
    @Test
    void regulatorsWithACrossTermAgreeWithAnotherSolver() {
        Sys.prove(PLANT + """
                N = [0.1 0; 0 0.2; 0 0]
                R = [2 0.5; 0.5 1]
                continuous = [0.24895408847881034 1.3845973568473982 -0.9285051848278597; 0.7099897089053158 -0.25818923189923326 3.1952271544256265]
                discrete = [-0.03601496318879868 0.07925234937837407 0.4021499305253769; 0.4139643261108357 -0.6986582917688025 1.0900464365342646]
                assert abs(lqr(A, B, eye(3), R, N) - continuous) < 1e-12
                assert abs(dlqr(A, B, eye(3), R, N) - discrete) < 1e-12
                assert abs(lqr(ss(A, B, eye(3), 0, 0.1), eye(3), R, N) - discrete) < 1e-12
                """);
    }

    @Test
    void riccatiSolutionsSatisfyTheirEquations() {
        Sys.prove(PLANT + """
                [X, L, K] = care(A, B, eye(3))
                assert abs(A'*X + X*A - X*B*B'*X + eye(3)) < 1e-20
                assert abs(K - B'*X) < 1e-20
                assert all(real(L) < 0)
                [golden, gain, mode] = idare(1, 1, 1, 1)
                assert abs([golden, gain, mode] - [sqrt(5) + 1, sqrt(5) - 1, 3 - sqrt(5)]/2) < 1e-40
                assert abs(lqi(ss(-1, 1, 1, 0), eye(2), 1) - [1 -1]) < 1e-40
                assert sylvester([1 2; 0 3], 4, [7; 7]) == [1; 1]
                """);
    }

    /** For x(n+1) = x + u + w and y = x + v with unit variances, P is the golden ratio and both gains are P/(P + 1). */
    @Test
    void kalmanFiltersHaveTheirClosedForms() {
        Sys.prove("""
                assert abs(lqe([0 1; 0 0], [0; 1], [1 0], 1, 0.01) - [sqrt(20); 10]) < 1e-40
                [estimator, L, P] = kalman(ss(1, [1 1], 1, 0, 1), 1, 1)
                M = (sqrt(5) - 1)/2
                assert abs([L, P] - [M, M + 1]) < 1e-40
                assert abs([estimator.A, estimator.B; estimator.C, estimator.D] - [1-M 1 M; 1-M 0 M; 1-M 0 M]) < 1e-40
                # With y = x + w + v, the equation is 1 - 2 P - (P + 1)^2/2 = 0.
                [filter, gain, variance] = kalman(ss(-1, 1, 1, 1), 1, 1)
                assert abs(variance - (sqrt(10) - 3)) < 1e-40 && abs(gain - (variance + 1)/2) < 1e-40
                """);
    }

    @Test
    void anObserverBasedControllerHasThePolesOfBoth() {
        Sys.prove("""
                plant = ss([0 1; 0 0], [0; 1], [1 0], 2)
                assert charpoly(feedback(plant, reg(plant, [2 2], [6; 9]), +1)) == (s^2 + 2*s + 2)*(s + 3)^2
                """);
    }

    /** An integrator's first gain is sqrt(Q/R), whatever lags follow it. */
    @Test
    void aVeryExpensiveInputStillHasItsRegulator() {
        Sys.prove("assert abs(lqr([0 1 0; 0 0 1; 0 -1 -2], [0; 0; 1], diag([1 0 0]), 1e16)(1) - 1e-8) < 1e-25");
    }

    /** The double integrator's gain is [w^2, sqrt(2 w^2 + v)] for Q = diag(w^4, v); here its poles are 1e20 and 1e-20. */
    @Test
    void polesTooFarApartForDoublesStillHaveTheirRegulator() {
        Sys.prove("""
                T = [1 2; 3 7]
                K = lqr(T\\[0 1; 0 0]*T, T\\[0; 1], T'*diag([1 1e40])*T, 1)/T
                assert abs(K - [1, sqrt(2 + 1e40)]) < 1e-12
                """);
    }

    /** The scalar equation is 1 - 2 X - 3/4 X^2 = 0. */
    @Test
    void anEquationMayHaveAnIndefiniteWeight() {
        Sys.prove("""
                assert abs(care(-1, [1 1], 1, diag([-4 1])) - (2*sqrt(7) - 4)/3) < 1e-40
                assert abs(icare(0, 1, 4, [], []) - 2) < 1e-40
                """);
    }

    /** With decoupled states, S is diagonal with a + sqrt(a^2 + 1). */
    @ParameterizedTest
    @CsvSource({"12, CERTIFIED", "30, ESTIMATED"})
    void largerRegulatorsSayWhetherTheyAreProven(int states, Trust trust) {
        Matrix cost = Sys.run("[K, S] = lqr(diag(1:%d), eye(%d), 1, 1)".formatted(states, states))
                .matrix("S");
        assertEquals(trust, cost.trust());
        assertEquals(7 + Math.sqrt(50), cost.get(6, 6).re().doubleValue(), 1e-13);
    }

    @Test
    void lyapunovEquationsAreSolvedExactly() {
        Sys.prove("""
                A = [-1 2i; 0 -3]
                Q = [2 1; 1 5]
                X = lyap(A, Q)
                Y = dlyap(A/4, Q)
                Z = lyap(A, 5, [1; 2])
                assert A*X + X*A' + Q == 0 && A*Y*A'/16 - Y + Q == 0 && A*Z + Z*5 + [1; 2] == 0
                assert gram(ss(-2, 3, 4, 0), "c") == 9/4 && gram(ss(0.5, 3, 4, 0, 1), "o") == 64/3
                assert ctrb([0 1; -2 -3], [0; 1]) == [0 1; 1 -3] && obsv([0 1; -2 -3], [1 1]) == [1 1; -2 -2]
                """);
    }

    @Test
    void largeLyapunovEquationsAreEstimated() {
        Sys sys = Sys.run("X = lyap(-diag(1:30), ones(30))\nY = dlyap(diag(1:30)/40, ones(30))");
        assertEquals(1.0 / 7, sys.matrix("X").get(2, 3).re().doubleValue(), 1e-15);
        assertEquals(1 / (1 - 12.0 / 1600), sys.matrix("Y").get(2, 3).re().doubleValue(), 1e-14);
        assertEquals(Trust.ESTIMATED, sys.result("X").trust());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lyap([0 1; -1 0], eye(2)) | singular-matrix
            lqr([1 0; 0 2], [1; 0], eye(2), 1) | no-stabilising-solution
            lqr([0 1; -1 0], [0; 1], 0, 1) | no-stabilising-solution
            lqr(1, 1, 1, 0) | not-positive-definite
            kalman(ss(-2, 1i, 1, 0), 1, 1) | not-real
            lqe(-2, 1i, 1, 1, 1) | not-real
            care(1, 1, 1, 0) | singular-matrix
            place([0 1; 0 0], [0; 1], [-1i, -2]) | not-real
            place([0 1; 0 0], [0; 1], -1) | shape-mismatch
            """)
    void refuses(String text, String code) {
        assertEquals(code, Sys.error(text).code());
    }
}
