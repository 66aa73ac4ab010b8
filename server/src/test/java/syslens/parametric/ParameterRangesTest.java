package syslens.parametric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.control.LinearSystem;
import syslens.eval.Result;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.testing.Sys;

class ParameterRangesTest {
    private static final String PARAMETERS = "param k = 1\nparam m = 1 in [-1, 9]\n";

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            stablerange(feedback(k/(s*(s + 1)*(s + 2)), 1), k)     @ 0 < k < 6                       @ EXACT
            stablerange(ss([0 k+1; -2 -1], [0; 1], [1 0], 0), k)   @ k > -1                          @ EXACT
            stablerange([0 1; -k -1], k)                           @ k > 0                           @ EXACT
            stablerange(1/(s^3 + k*s^2 + k*s + 2), k)              @ k > 1.41421                     @ CERTIFIED
            stablerange(1/(s^2 + (k - 1)^2*s + 1), k)              @ k < 1 or k > 1                  @ EXACT
            stablerange(1/(k*s + 1), k)                            @ k >= 0                          @ EXACT
            stablerange(1/(1 - k^2*s), k)                          @ k = 0                           @ EXACT
            stablerange(ss(-1/k, 1, 1, 0), k)                      @ k > 0                           @ EXACT
            stablerange(1/(s^2 + k), k)                            @ no k                            @ EXACT
            stablerange(k/(s + 1), k)                              @ every k                         @ EXACT
            stablerange(tf([1 -k], conv([1 -k], [1 1])), k)        @ k < 0                           @ EXACT
            stablerange([1/(s + k), 1/(s + 2 - k)], k)             @ 0 < k < 2                       @ EXACT
            stablerange(1/(s + k - 1 + 1i*k), k)                   @ k > 1                           @ EXACT
            stablerange(dss([-1 1; k -1], [1; 0], [1 0], 0, [1 0; 0 0]), k) @ k < 1                  @ EXACT
            stablerange(feedback(k*tf(1, [1 -0.5 0], 1), 1), k)    @ -0.5 < k < 1                    @ EXACT
            stablerange(1/(s^3 + pi*s^2 + s + k), k)               @ 0 < k < 3.14159                 @ CERTIFIED
            feasible(k, 1/k > 1)                                   @ 0 < k < 1                       @ EXACT
            feasible(k, ~(1/k > 1))                                @ k < 0 or k >= 1                 @ EXACT
            feasible(k, k^2 <= 2 || k == 5)                        @ -1.41421 <= k <= 1.41421 or k = 5 @ CERTIFIED
            feasible(k, k^2 >= 2 && k^4 <= 4 && k > 0)             @ k = 1.41421                     @ CERTIFIED
            feasible(k, k ~= 2)                                    @ k < 2 or k > 2                  @ EXACT
            feasible(k, k > pi)                                    @ k > 3.14159                     @ CERTIFIED
            feasible(m, m < 3)                                     @ -1 <= m < 3                     @ EXACT
            feasible(m, m >= 9)                                    @ m = 9                           @ EXACT
            feasible(m, m > 9)                                     @ no m                            @ EXACT
            feasible(m, dcgain(feedback(m/(s + 1), 1)) >= 0.5)     @ 1 <= m <= 9                     @ EXACT
            feasible(m, sqrt(m) < 2)                               @ 0 <= m < 4                      @ EXACT
            feasible(k, ~(sqrt(k) > 2))                            @ 0 <= k <= 4                     @ EXACT
            feasible(k, sqrt(k + 2) == k)                          @ k = 2                           @ EXACT
            feasible(k, sqrt(k) + sqrt(k + 5) <= 5)                @ 0 <= k <= 4                     @ EXACT
            feasible(k, 1/(2*sqrt(k)) >= 0.25)                     @ 0 < k <= 4                      @ EXACT
            feasible(k, sqrt(k) + sqrt(k - 1) > 0)                 @ k >= 1                          @ EXACT
            feasible(k, sqrt(k - 1) >= sqrt(2 - k))                @ 1.5 <= k <= 2                   @ EXACT
            feasible(k, sqrt(k) + sqrt(k - 1) < sqrt(k - 1) + 5)   @ 1 <= k < 25                     @ EXACT
            feasible(k, k*abs(1/k) + sqrt(k + 1) > k*abs(1/k))     @ -1 < k < 0 or k > 0             @ EXACT
            feasible(k, sqrt(k)^2 < 1)                             @ k < 1                           @ EXACT
            feasible(k, sqrt(k) > pi)                              @ k > 9.8696                      @ CERTIFIED
            feasible(k, abs(k - 1) < 0.001)                        @ 0.999 < k < 1.001               @ EXACT
            feasible(k, abs(k - pi) < 1)                           @ 2.14159 < k < 4.14159           @ CERTIFIED
            feasible(k, k/abs(k) > 0)                              @ k > 0                           @ EXACT
            feasible(k, 1/(abs(k) + k) < 1)                        @ k > 0.5                         @ EXACT
            feasible(k, abs(evalfr(1/(s + k), 3i)) > 0.2)          @ -4 < k < 4                      @ EXACT
            feasible(m, real(-m + sqrt(m^2 - 1)) < -0.5)           @ 0.5 < m < 1.25                  @ ESTIMATED
            feasible(m, log(m) < 0)                                @ 0 < m < 1                       @ ESTIMATED
            feasible(m, exp(-m) <= 0.5)                            @ 0.693147 <= m <= 9              @ ESTIMATED
            feasible(m, exp(m) < 0)                                @ no m                            @ ESTIMATED
            """)
    void intervalsAndTheirEndsAreRight(String call, String where, Trust trust) {
        Result result = Sys.run(PARAMETERS + call).last();
        assertEquals(Value.of(where), result.details().get("where"));
        assertEquals(trust, result.trust());
    }

    /** SciPy's spectral radius of the loop is 1 at this gain. */
    @Test
    void aSampledLoopOfOrderTenIsStillCertified() {
        Sys sys = Sys.run("""
                param k = 1
                A = diag(ones(1, 9), 1) + diag(ones(1, 9), -1) - 2*eye(10)
                r = stablerange(feedback(k*c2d(ss(A, eye(10, 1), [zeros(1, 9) 1], 0), 0.1), 1), k)
                """);
        assertEquals(Trust.CERTIFIED, sys.result("r").trust());
        assertEquals(54.973668396, sys.matrix("r").get(0, 1).re().doubleValue(), 1e-8);
    }

    /** The textbook limit for 1/(s(s + 1)) behind a hold of one second is (e - 1)/(e - 2). */
    @Test
    void aSampledLoopHasACertifiedGainLimit() {
        Sys sys = Sys.run("param k = 1\nr = stablerange(feedback(k*c2d(tf(1, [1 1 0]), 1), 1), k)");
        assertEquals("1x2", sys.matrix("r").shape());
        Sys.assertEncloses("0", sys.matrix("r").get(0, 0).re(), 1e-13);
        Sys.assertEncloses(
                "2.392211191177332814376552878480", sys.matrix("r").get(0, 1).re(), 1e-13);
    }

    @Test
    void stableRangesAgreeWithTheRootsAtManyValues() {
        Random random = new Random(5);
        int stable = 0;
        for (int trial = 0; trial < 30; trial++) {
            boolean discrete = trial % 2 == 1;
            Formula x = Formula.symbol(discrete ? "z" : "s");
            Formula denominator = x.add(Formula.of(Rational.HALF)).pow(2 + random.nextInt(4));
            for (int power = 0; power < 3; power++) {
                Formula weight = Formula.of(Rational.of(random.nextInt(7) - 3, 8));
                denominator =
                        denominator.add(weight.multiply(Formula.symbol("k").pow(1 + random.nextInt(2)))
                                .multiply(x.pow(power)));
            }
            LinearSystem system = LinearSystem.of(
                    FormulaMatrix.of(denominator.reciprocal()),
                    Optional.of(Real.ONE).filter(unused -> discrete));
            IntervalSet set = StableRange.of(system, "k").value();
            for (int step = -10; step <= 10; step++) {
                Real k = Real.of(Rational.of(97 * step + 1, 331));
                boolean expected = Roots.of(denominator
                                .substitute("k", Formula.of(k))
                                .polynomial(system.variable())
                                .orElseThrow())
                        .stream()
                        .map(root -> discrete ? Scalar.of(root.value().abs().subtract(Real.ONE)) : root.value())
                        .allMatch(root -> root.re().isNegative());
                assertEquals(expected, set.intervals().stream().anyMatch(interval -> interval.surrounds(k)));
                stable += expected ? 1 : 0;
            }
        }
        assertTrue(stable > 60 && stable < 570);
    }

    @Test
    void otherParametersAreAtTheirNominalValues() {
        Result result = Sys.run(PARAMETERS + "stablerange(1/(s + m - k), k)").last();
        assertEquals(Value.of("k < 1"), result.details().get("where"));
        assertEquals(Set.of("m"), result.at().keySet());
    }

    @Test
    void aBarePolynomialGetsAHint() {
        assertEquals(
                List.of("no-poles"),
                Sys.run(PARAMETERS + "stablerange(s^2 + s + k, k)").codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            stablerange(1/(s + 1), 2)                        @ wrong-type
            stablerange(1/(s + sqrt(k)), k)                  @ not-rational
            stablerange(c2d(tf(1, [1 k]), 0.1), k)           @ parameter-lost
            feasible(k, stepinfo(1/(s^2 + s + k)).peak < 2)  @ parameter-lost
            feasible(k, exp(k) > 1)                          @ no-range
            feasible(m, exp(m*1i) > 1)                       @ not-real
            feasible(k, k*1i > 1)                            @ not-real
            """)
    void badInputIsNamed(String call, String code) {
        assertEquals(code, Sys.error(PARAMETERS + call).code());
    }

    @Test
    void rootsInAnIntervalAreSeparatedHoweverClose() {
        List<Rational> roots =
                List.of(Rational.ZERO, Rational.of(1, 3), Rational.of(1, 3).add(Rational.parse("1e-30")), Rational.ONE);
        RationalPolynomial polynomial = RationalPolynomial.ofIntegers(-5, 1).multiply(RationalPolynomial.X);
        for (Rational root : roots) {
            polynomial = polynomial.multiply(RationalPolynomial.of(root.negate(), Rational.ONE));
        }
        List<Real> found = IntervalRoots.between(polynomial, Rational.ZERO, Rational.TWO);
        assertEquals(roots.size(), found.size());
        for (int i = 0; i < roots.size(); i++) {
            assertTrue(found.get(i).contains(Real.of(roots.get(i))));
        }
    }
}
