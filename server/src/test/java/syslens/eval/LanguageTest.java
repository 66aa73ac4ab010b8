package syslens.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.Trust;
import syslens.testing.Sys;

/** The meaning of expressions. Each expected value is MATLAB's, or follows from the definition. */
class LanguageTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1 + 0.2 == 0.3",
                "-2^2 == -4",
                "2^-1 == 1/2",
                "2^3^2 == 64",
                "8/4/2 == 1",
                "2\\1 == 0.5",
                "(1+2i)*(1-2i) == 5",
                "i^2 == j*j",
                "[1 2; 3 4]*[1; 1] == [3; 7]",
                "[1 2; 3 4]\\[3; 7] == [1; 1]",
                "[4 6]/[1 2; 3 4] == [1 1]",
                "[1 1; 0 1]^-3 == [1 -3; 0 1]",
                "[1; 1; 1]\\[1; 2; 6] == 3",
                "[1 2].*[3 4] == [3 8]",
                "1./[2 4] == [0.5 0.25]",
                "2.^[1 2 3] == [2 4 8]",
                "[2 4].\\8 == [4 2]",
                "[1 2; 3 4] + 1 == [2 3; 4 5]",
                "[1 2; 3 4] - [1 2] == [0 0; 2 2]",
                "[1i 2]' == [-1i; 2]",
                "[1i 2].' == [1i; 2]",
                "[eye(2) [5; 6]; 7 8 9] == [1 0 5; 0 1 6; 7 8 9]",
                "[[] 1; [] 2] == [1; 2]",
                "(0:0.1:0.3) == [0 0.1 0.2 0.3]",
                "(5:-2:0) == [5 3 1]",
                "isempty(1:0)",
                "numel(0:pi/4:pi) == 5",
                "sqrt(9/4) == 1.5",
                "sqrt(-4) == 2i",
                "8^(1/3) == 2",
                "abs(3+4i) == 5",
                "exp(0) == 1",
                "floor(-2.5) == -3 && ceil(-2.5) == -2 && fix(-2.5) == -2 && round(-2.5) == -3",
                "round(pi, 2) == 3.14",
                "mod(-1, 3) == 2 && rem(-1, 3) == -1",
                "sign([-2 0 pi]) == [-1 0 1]",
                "factorial(20) == 2432902008176640000",
                "pi > 3.14159265358979 && pi < 3.1415926535898",
                "abs(rad2deg(atan2(1, -1)) - 135) < 1e-50",
                "inf > 1e999 && -inf < 0 && 1/inf == 0 && 2*inf == inf",
                "isinf([1 -inf]) == [false true]",
                "sum([1 2 3] > 1) == 2",
                "any([0 0; 0 1]) == [false true]",
                "~(1 > 2) && (false || true)",
                "true || 1/0 > 1",
                "'a' == \"a\" && 'a' ~= 'b'",
                "(s^2 - 1)/(s + 1) == s - 1",
                "1/s ~= 1/(s + 1)",
                "real((1+2i)*s) == s && imag((1+2i)*s) == 2*s",
                "exp(t)*exp(-t) == 1",
                "sin(t) ~= t",
                "subs(s^2 + t, s = 2, t = 1) == 5",
                "subs(s/z, s = z, z = s) == z/s",
                "subs(s^2, s, 3) == 9",
                "subs(tf(1, [1 1]), s = 1) == 1/2"
            })
    void holdsExactlyOrProvably(String claim) {
        Sys.prove("assert " + claim);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A(2, 3) == 6", "A(1, :) == [1 2 3]", "A(:, end) == [3; 6]", "A(end, end - 1) == 5", "A(4) == 5",
                        "A(:) == [1; 4; 2; 5; 3; 6]",
                "A([1 2 3]) == [1 4 2]", "A(A > 4) == [5; 6]", "A([2 1], 1:2) == [4 5; 1 2]", "v(2:end) == [20 30]",
                        "v([1; 2]) == [10 20]", "v(v > 10) == [20 30]",
                "v(:) == [10; 20; 30]", "v(A(1, end)) == 30", "v(min(end, 5)) == 30"
            })
    void indexesAsMatlabDoes(String claim) {
        Sys.prove("A = [1 2 3; 4 5 6]\nv = [10 20 30]\nassert " + claim);
    }

    @Test
    void aSystemBlockHasDefaultsAndLocalFields() {
        Sys.prove("""
                A = [0 1; -2 -3]
                system plant {
                  A = 2*A
                  B = A(:, 1)
                  D = 0
                }
                assert A == [0 1; -2 -3] && plant.A == 2*A && plant.B == [0; -4]
                assert plant.C == eye(2) && plant.E == eye(2) && plant.D == [0; 0] && plant.x0 == [0; 0] && plant.Ts == 0
                """);
    }

    @Test
    void aNameMayHideABuiltInOrASymbol() {
        Sys.prove("before = det([1 2; 3 4])\ndet = [7 8]\nt = 2\nassert before == -2 && det(2) == 8 && t^2 == 4");
    }

    @Test
    void trustIsNeverBetterThanThatOfTheInputs() {
        Sys sys = Sys.run("""
                mixed = [1 pi]
                first = mixed(1)
                rough = minreal(tf([1 1.0001], [1 3 2]), 0.01)
                gain = dcgain(rough) + 1
                count = order(rough)
                assert gain > 1
                """);
        assertEquals(Trust.CERTIFIED, sys.result("mixed").trust());
        assertEquals(Trust.EXACT, sys.result("first").trust());
        assertEquals(Trust.ESTIMATED, sys.result("gain").trust());
        assertEquals(Trust.ESTIMATED, sys.result("count").trust());
        assertEquals(List.of("assertion-not-proven"), sys.codes());
    }

    @Test
    void digitsReachTheEnclosuresThatAStatementUses() {
        Sys sys = Sys.run("root = sqrt(2)\nM = [0 root; 0 0]\n@digits 200\nx = expm(M)(1, 2)^2");
        Sys.assertEncloses("2", sys.real("x"), 1e-199);
    }

    @Test
    void theDirectivesOfASystemAreDefaultsForCallsOnIt() {
        Sys sys = Sys.run("""
                @method faddeev
                @digits 60
                system plant { A = -1 }
                byDefault = resolvent(plant)
                @method dft
                chosen = resolvent(plant)
                decay = expm(plant, 1)
                """);
        assertEquals("faddeev", sys.result("byDefault").method());
        assertEquals("dft", sys.result("chosen").method());
        assertFalse(sys.result("decay").chosenMethod());
        Sys.assertEncloses(
                "0.36787944117144232159552377016146086744581113103176783450783680169746", sys.real("decay"), 1e-60);
    }

    @Test
    void anAssertionIsRefutedWithBothSidesOrLeftUndecided() {
        assertEquals(
                "The assertion is false: at (1,2) the left side is 1/3 and the right side is 0.3.",
                Sys.error("assert 1 < 2 && [0 1/3] <= 0.3").message());
        assertEquals(
                List.of("assertion-undecided"), Sys.run("assert sqrt(2)^2 == 2").codes());
    }
}
