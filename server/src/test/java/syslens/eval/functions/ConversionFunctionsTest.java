package syslens.eval.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.testing.Sys;

class ConversionFunctionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            [A, B, C, D] = tf2ss([0 2 3; 1 2 1], [1 0.4 1])         → [A B; C D] == [-0.4 -1 1; 1 0 0; 2 3 0; 1.6 0 1]
            [A, B, C, D] = zp2ss(-1, [-2 -3], 2)                    → [A B; C D] == [-5 -6 1; 1 0 0; 2 2 0]
            [n, d] = ss2tf(diag([-1 -2]), eye(2), eye(2), 0, 2)     → n == [0 0 0; 0 1 1] && d == [1 3 2]
            [n, d] = zp2tf([], [-1+1i, -1-1i], 2)                   → n == [0 0 2] && d == [1 2 2]
            [zs, ps, k] = tf2zp([4 4], [2 10 12])                   → zs == -1 && ps == [-3; -2] && k == 2
            [zs, ps, k] = ss2zp([0 1; -2 -3], [0; 1], [1 1], 0)     → zs == -1 && ps == [-2; -1] && k == 1
            G = ss2ss(ss([0 1; -2 -3], [0; 1], [1 0], 0), [2 1; 1 1]) → G.A == diag([-1 -2]) && G.B == [1; 1] && G.C == [1 -1]
            G = pidstd(2, 0.5, 0.1, 10)                             → G == pid(2, 4, 0.2, 0.01) && isproper(G) && isct(G)
            G = pidstd(2, inf, 0.1)                                 → G == 2 + s/5 && ~isproper(G) && issiso(G) && ~isdt(G)
            """)
    void converts(String statement, String claim) {
        Sys.prove(statement + "\nassert " + claim);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            tf2ss([1 0 0], [1 1])                  → improper-system
            ss2tf(eye(2), eye(2), [1 1], 0)        → argument-count
            tf2zp([1; 2], [1 1])                   → not-single-channel
            ss2ss(ss(1, 1, 1, 0), eye(2))          → shape-mismatch
            """)
    void refuses(String text, String code) {
        assertEquals(code, Sys.error(text).code());
    }
}
