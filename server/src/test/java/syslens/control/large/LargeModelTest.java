package syslens.control.large;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.math.dense.Samples.assertEncloses;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.eval.Result;
import syslens.eval.value.NumberValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.math.dense.Matrix;
import syslens.testing.Sys;

/**
 * Hides a small system among many more states that no output sees, behind dense changes of coordinates. The exact path's
 * answer for the small one must then lie within the floating-point path's bound for the large one.
 */
class LargeModelTest {
    private static final String OSCILLATOR = "E = eye(4)\nA = [0 1 0 0; -4 -0.25 1 0; 0 0 -1 2; 1 0 0 -3]\n";
    private static final String MASS_MATRIX =
            "E = [2 1 0 0; 1 3 0 0; 0 0 0.1 0; 0 0 0 1]\nA = [-1 2 0 0; -3 0 1 0; 0 0 -1 2; 1 0 0 0.5]\n";
    private static final String STIFF = "E = eye(4)\nA = [-1e5 1 0 0; 0 -0.01 1 0; 0 0 0 2; 0 0 0 -3]\n";
    private static final String DEFECTIVE = "E = eye(4)\nA = [-1 1 0 0; 0 -1 1 0; 0 0 -1 1; 0 0 0 -1]\n";
    private static final String INDEX_THREE =
            "E = [1 0 0 0; 0 0 1 0; 0 0 0 1; 0 0 0 0]\nA = [-2 1 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1]\n";

    private static String source(String kind, String sampleTime) {
        return source(kind, sampleTime, 66);
    }

    private static String source(String kind, String sampleTime, int states) {
        String pencil = switch (kind) {
            case "oscillator" -> OSCILLATOR;
            case "mass matrix" -> MASS_MATRIX;
            case "stiff" -> STIFF;
            case "defective" -> DEFECTIVE;
            default -> INDEX_THREE;
        };
        return "n = " + states + "\n" + pencil + """
                B = [1 0; 0 2; 1 1; 0.5 -1]
                C = [1 0 2 0; 0 1 0 0.1; 1 1 1 1]
                D = [0 1; 0 0; 0.5 0]
                start = [1; -1; 0.5; 2]
                Q = eye(n) + ones(n, 1)*repmat([1 -1], 1, n/2)/8
                P = 2*eye(n) - Q
                system small { E = E; A = A; B = B; C = C; D = D; x0 = start%s }
                system large {
                  E = P*blkdiag(E, eye(n - 4))*Q
                  A = P*blkdiag(A, -diag(1:n - 4)/(n + 5))*Q
                  B = P*[B; ones(n - 4, 2)]
                  C = [C zeros(3, n - 4)]*Q
                  D = D
                  x0 = P*[start; ones(n - 4, 1)]%s
                }
                """.replace("%s", sampleTime);
    }

    private static List<Matrix> matrices(Value value) {
        return value instanceof SeriesValue series
                ? series.series().values()
                : List.of(assertInstanceOf(NumberValue.class, value).matrix());
    }

    /** Checks one call on both systems, and returns the large one's result. */
    private static Result assertAgrees(String source, String call, double relativeBound) {
        Sys sys = Sys.run(source + "@digits 25\ntruth = " + call.replace("SYS", "small") + "\nfound = "
                + call.replace("SYS", "large"));
        assertTrue(LargeModel.of(sys.system("large")).isPresent());
        List<Matrix> truth = matrices(sys.value("truth"));
        List<Matrix> found = matrices(sys.value("found"));
        double scale = Matrix.vertical(truth).largest().doubleValue();
        assertEncloses(Matrix.vertical(truth), Matrix.vertical(found), relativeBound * scale);
        assertEquals(
                sys.result("truth").details().keySet().contains("impulses"),
                sys.result("found").details().keySet().contains("impulses"));
        return sys.result("found");
    }

    @ParameterizedTest
    @CsvSource({"oscillator, CERTIFIED", "mass matrix, CERTIFIED", "stiff,", "defective,", "index three, ESTIMATED"})
    void everyResponseHoldsTheExactOne(String kind, Trust trust) {
        for (String call : List.of(
                "step(SYS, 0:0.5:6)",
                "impulse(SYS, [0 1e-3 0.1 1 5])",
                "ramp(SYS, [0 1e-4 0.01 2 5])",
                "initial(SYS, SYS.x0, 0:5)",
                "step(SYS, 2)",
                "lsim(SYS, [sin(t); exp(-t)], 0:4)",
                "lsim(SYS, [0 1; 1 1; 3 0; 2 2], [0 0.5 1 2])",
                "freqresp(SYS, logspace(-2, 3, 300))",
                "evalfr(SYS, 1 + 2i)")) {
            Result found = assertAgrees(source(kind, ""), call, 1e-6);
            assertTrue(
                    trust == null || call.startsWith("evalfr") || call.startsWith("freqresp") || found.trust() == trust,
                    call);
        }
    }

    @Test
    void aSweepOfAWellConditionedModelIsCertified() {
        Result sweep = assertAgrees(source("mass matrix", ""), "freqresp(SYS, logspace(-2, 2, 300))", 1e-11);
        assertEquals("modal form, verified by residual", sweep.method());
        assertEquals(Trust.CERTIFIED, sweep.trust());
    }

    @ParameterizedTest
    @CsvSource({"oscillator, CERTIFIED", "mass matrix, CERTIFIED", "index three, ESTIMATED"})
    void aClosedFormIsTheSumOverTheModes(String kind, Trust trust) {
        for (String call : List.of("step(SYS, t)", "impulse(SYS, t)", "ramp(SYS, t)", "initial(SYS, SYS.x0, t)")) {
            assertEquals(
                    trust,
                    assertAgrees(source(kind, ""), "subs(" + call + ", t = 2)", 1e-6)
                            .trust(),
                    call);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"oscillator", "mass matrix"})
    void theModesStepThroughSamples(String kind) {
        for (String call : List.of(
                "lsim(SYS, [sin(0:0.1:6); cos(0:0.1:6)]', 0:0.1:6)",
                "lsim(SYS, [0 1; 1 1; 3 0; 2 2], [1 1.001 pi 5])",
                "lsim(SYS, [sin(t); exp(-t)], 0:4)",
                "subs(lsim(SYS, [sin(t); exp(-t)], t), t = 2)")) {
            assertEquals(
                    Trust.CERTIFIED,
                    assertAgrees(source(kind, "", 102), call, 1e-7).trust(),
                    call);
        }
        for (String call : List.of(
                "step(SYS, 0:0.1:3)",
                "impulse(SYS, 0:0.1:1)",
                "ramp(SYS, [2 0 0.1 0.5])",
                "initial(SYS, SYS.x0, 0:0.1:1)",
                "lsim(SYS, [sin(t); 1], 0:0.1:1)",
                "lsim(SYS, [0 1; 1 1; 3 0; 2 2])")) {
            assertEquals(
                    "modal form, verified by residual",
                    assertAgrees(source(kind, "; Ts = 0.1", 102), call, 1e-9).method(),
                    call);
        }
    }

    @Test
    void aLongDefectiveChainIsEstimatedAtOnce() {
        Sys sys = Sys.run("""
                chain = ss(spdiags([1 -1], [-1 0], 450, 450), eye(450, 1), eye(2, 450), 0)
                found = step(chain, [1 2])
                truth = [1 - exp(-1); 1 - 2*exp(-1); 1 - exp(-2); 1 - 3*exp(-2)]
                """);
        assertEquals(FloatingFlow.METHOD, sys.result("found").method());
        assertEncloses(sys.matrix("truth"), Matrix.vertical(matrices(sys.value("found"))), 1e-12);
    }

    @Test
    void aComplexInputKeepsItsImaginaryPart() {
        assertAgrees(source("index three", ""), "lsim(SYS, [exp(1i*t); 0], 1)", 1e-6);
    }

    @Test
    void aClosedFormHoldsRepeatedPolesAndIntegratorsAsEstimates() {
        Sys sys = Sys.run("""
                sys = ss(blkdiag(0, -eye(69)), ones(70, 1), ones(1, 70), 2)
                found = subs(ramp(sys, t), t = 3)
                truth = 2*3 + 3^2/2 + 69*(3 - 1 + exp(-3))
                """);
        assertEncloses(sys.matrix("truth"), sys.matrix("found"), 1e-10);
        assertEquals(Trust.ESTIMATED, sys.result("found").trust());
    }

    @Test
    void moreDigitsAreGivenOrMissedWithAWarning() {
        String source = source("oscillator", "") + "@digits 18\n";
        assertTrue(Sys.run(source + "step(large, 0:4)").last().value().bound().doubleValue() < 1e-16);
        assertEquals(
                List.of("digits-not-proven"),
                Sys.run(source + "freqresp(large, 1:2000)").codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"oscillator", "index three"})
    void discreteModelsAgreeToo(String kind) {
        assertAgrees(source(kind, "; Ts = 0.1"), "step(SYS, 0:0.1:1)", 1e-7);
        assertAgrees(source(kind, "; Ts = 0.1"), "freqresp(SYS, 0.1:0.1:30)", 1e-7);
    }

    @Test
    void aHiddenIndexAndItsJumpAreRecovered() {
        Sys.run(source("index three", "") + """
                found = structure(large)
                assert found.index == 3 && ~found.proper && found.stable && ~found.observable
                assert length(pole(large)) == 63 && abs(pole(large)(1) + 2) < 1e-9
                assert norm((Q*jump(large, large.x0).x0_plus)(1:4) - jump(small, start).x0_plus) < 1e-9
                assert norm((Q*expm(large, 1)*P)(1:4, 1:4) - expm(small, 1), 1) < 1e-7
                """);
    }

    @Test
    void zerosHoldThoseOfTheSmallSystemAndTheUnseenModes() {
        Sys sys = Sys.run(source("oscillator", "") + """
                truth = sort([zero(small(1, 1)); -(1:62)'/71])
                found = sort(zero(large(1, 1)))
                tall = tzero(large)
                unseen = -(62:-1:1)'/71
                """);
        assertEncloses(sys.matrix("truth"), sys.matrix("found"), 1e-8);
        assertEncloses(sys.matrix("unseen"), sys.matrix("tall"), 1e-8);
    }

    @Test
    void aSymmetricChainDrivenAtItsMiddleIsNotControllable() {
        Sys.run("""
                A = toeplitz([-2 1 zeros(1, 79)])
                I = eye(81)
                middle = structure(ss(A, I(:, 41), I(1, :), 0))
                assert ~middle.controllable && middle.observable && middle.stable
                chain = structure(ss(diag(ones(1, 80), 1), I(:, 81), I(2, :), 0))
                assert chain.controllable && ~chain.observable
                """);
    }

    @Test
    void aPoleSaysSoAndAnIntegratorGivesAnInfiniteGain() {
        String source = "sys = ss(blkdiag(0, -eye(69)), ones(70, 1), [-ones(1, 70); 0 ones(1, 69)], 0)\n";
        assertEquals("at-pole", Sys.error(source + "evalfr(sys, -1)").code());
        Sys.run(source + "gain = dcgain(sys)\nassert gain(1) == -inf && abs(gain(2) - 69) < 0.01");
    }

    @Test
    void aSingularPencilNamesItsEquationsAndStates() {
        String source =
                "sys = dss(blkdiag(-eye(70), ones(2)), ones(72, 1), ones(1, 72), 0, blkdiag(eye(70), zeros(2)))\n";
        assertTrue(Sys.error(source + "pole(sys)").message().contains("Equations 71 and 72 are dependent"));
        assertEquals("singular-pencil", Sys.error(source + "freqresp(sys, 1:9)").code());
        Sys.run(source + "assert structure(sys).normal_rank == 71");
    }

    @Test
    void fiveThousandSparseStatesGiveFrequencyValues() {
        Sys sys = Sys.run("""
                sys = ss(toeplitz([-2 1 zeros(1, 4998)]), eye(5000, 1), eye(1, 5000), 0)
                gain = dcgain(sys)
                truth = 5000/5001
                """);
        assertEncloses(sys.matrix("truth"), sys.matrix("gain"), 1e-9);
    }

    @Test
    void aLongSparseChainRespondsLikeAShortOneUntilItsEndIsFelt() {
        Sys sys = Sys.run("""
                long = ss(toeplitz([-2 1 zeros(1, 2498)]), eye(2500, 1), eye(2, 2500), 0)
                short = ss(toeplitz([-2 1 zeros(1, 58)]), eye(60, 1), eye(2, 60), 0)
                found = step(long, [0 0.01 1 5])
                truth = step(short, [0 0.01 1 5])
                """);
        assertEquals("sparse Pade steps", sys.result("found").method());
        assertEncloses(
                Matrix.vertical(matrices(sys.value("truth"))), Matrix.vertical(matrices(sys.value("found"))), 1e-8);
    }
}
