package syslens.control.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.Trust;
import syslens.testing.Sys;

/** Connected systems are compared with the same connection of their bare transfer matrices. */
class InterconnectionTest {
    private static final String SYSTEMS = """
            G = [1/(s + 1), 2; s/(s^2 + 3), 1/(s - 2)]
            H = [3, 1/s; 0, (s + 4)/(s + 5)]
            I = eye(2)
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            g + h | G + H
            g - 2 | G - 2
            g*h | G*H
            g/h | G*inv(H)
            g\\h | inv(G)*H
            -g^2 | -G*G
            g(1, 1)*h | G(1, 1)*H
            inv(g(1, 1)) | s + 1
            [g, h; I, g] | [G, H; I, G]
            g(2, :) | G(2, :)
            g.' | G.'
            g' | subs(G, s = -s).'
            series(g, h) | H*G
            parallel(g, h) | G + H
            append(g, h) | blkdiag(G, H)
            feedback(g, h) | inv(I + G*H)*G
            feedback(g, h, +1) | inv(I - G*H)*G
            feedback(g(1, 1)*pid(1, 2, 3), 1) | (3*s^2 + s + 2)/(4*s^2 + 2*s + 2)
            """)
    void hasTheTransferMatrixOfTheFormula(String connection, String formula) {
        for (String kind : List.of("tf", "ss")) {
            Sys.prove(SYSTEMS + "g = %s(G)\nh = %s(H)\nassert (%s) == (%s)".formatted(kind, kind, connection, formula));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tf", "ss"})
    void aLoopKeepsAndReportsACancelledUnstableMode(String kind) {
        Sys sys = Sys.prove("""
                loop = feedback(%s((s - 1)/(s + 2))*tf(1, [1 -1]), 1)
                assert pole(loop) == [-3; 1] && ~isstable(loop) && order(loop) == 2
                assert pole(minreal(loop)) == -3
                """.formatted(kind));
        assertEquals(List.of("unstable-cancellation"), sys.codes());
    }

    @Test
    void aLoopKeepsParameters() {
        Sys sys = Sys.prove(
                "param k = 1\nloop = feedback(k*tf(1, [1 1 0]), 1)\nassert subs(loop, k = 5) == 5/(s^2 + s + 5)");
        assertEquals(Map.of(), sys.result("loop").at());
    }

    @Test
    void aMinimalRealizationOfAWeightedPlantHasFourStates() {
        Sys.prove("""
                W = [4/(5*s + 6), -4/(10*s^2 + 27*s + 18); 0, 7/(8*s + 9); 0, 10/(22*s^2 + 57*s + 36); 1, -1/(2*s + 3)]
                whole = [ss(W(:, 1)), [ss(W(1, 2)); ss(W(2, 2)); ss(W(3, 2)); ss(W(4, 2))]]
                assert order(whole) == 7 && order(minreal(whole)) == 4 && minreal(whole) == W
                assert pole(minreal(W)) == [-3/2; -6/5; -9/8; -12/11]
                """);
    }

    @Test
    void aMinimalRealizationKeepsAPolynomialPart() {
        Sys.prove(
                "G = s + 1/(s + 1)\nreduced = minreal(ss(G) + 0*ss(1/(s + 2)))\nassert reduced == G && order(reduced) == 1");
    }

    /** Driven and seen alike at every mass, a uniform chain shows only its symmetric modes. */
    @Test
    void aChainWithShortEntriesIsReducedExactly() {
        Sys sys = Sys.run("reduced = minreal(ss(toeplitz([-2, 1, zeros(1, 42)]), ones(44, 1), ones(1, 44), 0))");
        assertEquals(22, sys.system("reduced").realization().states());
        assertEquals(Trust.EXACT, sys.result("reduced").trust());
    }

    @Test
    void aLargeSystemIsReducedInFloatingPoint() {
        Sys sys = Sys.run(
                "whole = ss(-diag(1:70), [ones(5, 1); zeros(65, 1)], ones(1, 70), 0)\nn = order(minreal(whole))\ngain = dcgain(minreal(whole))");
        assertEquals(5, sys.real("n").doubleValue());
        assertEquals(137.0 / 60, sys.real("gain").doubleValue(), 1e-12);
        assertEquals(Trust.ESTIMATED, sys.result("gain").trust());
    }

    @Test
    void namedSystemsHaveTheirTextbookForms() {
        Sys.prove("""
                assert pid(2, 3, 4, 0.5) == 2 + 3/s + 4*s/(0.5*s + 1) && order(pid(2, 0, 4, 0.5)) == 1
                assert pid(2, 3, 0, 0, 0.1) == tf([2 -1.7], [1 -1], 0.1)
                [num, den] = pade(0.1, 2)
                assert num == [1 -60 1200] && den == [1 60 1200]
                [wn, zeta] = damp(1/((s^2 + 6*s + 25)*(s + 1)))
                assert wn == [1; 5; 5] && zeta == [1; 0.6; 0.6]
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            feedback(tf(1, [1 1], 0.1), tf(1, [1 1], 0.2)) | sample-time-mismatch
            tf(1, [1 1], 0.1)*(1/s) | sample-time-mismatch
            feedback([1/s, 1], 1/s) | shape-mismatch
            tf([1/s, 1]) + tf([1/s; 1]) | shape-mismatch
            feedback(s/(s + 1), -1) | ill-posed-loop
            feedback(ss(s/(s + 1)), -1) | ill-posed-loop
            feedback(ss(s), ss(-1/s)) | ill-posed-loop
            1/tf(0) | division-by-zero
            """)
    void refuses(String text, String code) {
        assertEquals(code, Sys.error(text).code());
    }
}
