package syslens.eval.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.testing.Sys;

class PolynomialFunctionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = coeffs(s^3 + k*s + 5)            | [1, 0, k, 5]
            x = coeffs(s*k^2 + 1, k)             | [s, 0, 1]
            x = coeffs(s - s)                    | [0]
            x = poly2sym([1 3 2], z)             | [z^2 + 3*z + 2]
            x = degree((s^2 + 1)^3)              | [6]
            x = degree([0 0 1 2])                | [1]
            x = roots([0 1 2 5])                 | [-1 - 2i; -1 + 2i]
            x = roots((s + 1)^2*(2*s - 1))       | [-1; -1; 1/2]
            x = poly([-1, -2+1i, -2-1i])         | [1, 5, 9, 5]
            x = poly([0 1; -k -3])               | [1, 3, k]
            x = polyval([1 3 2], [0 1; s 1i])    | [2, 6; s^2 + 3*s + 2, 1 + 3i]
            x = polyder([1 3 2])                 | [2, 3]
            x = conv([1 1], [1 k])               | [1, k + 1, k]
            x = conv([1; 1], [1; 2])             | [1; 3; 2]
            x = conv(s + 1, [1 2])               | [s^2 + 3*s + 2]
            [x, r] = deconv([1 3 3], [1 1])      | [1, 2]
            [q, x] = deconv([1 3 3], [1 1])      | [0, 0, 1]
            [x, d] = numden(1/(s + 1) + 1/(2*s)) | [3*s + 1]
            [n, x] = numden(1/(s + 1) + 1/(2*s)) | [2*s^2 + 2*s]
            x = diff(t*exp(-2*t))                | [exp(-2*t)*(1 - 2*t)]
            x = diff(k^3*s, k, 2)                | [6*k*s]
            x = diff([1 4 9 16], 2)              | [2, 2]
            x = diff([1 2; 4 8])                 | [3, 6]
            x = factor((2*s^2 - 2)/(s + 2))      | [2, s + 1, s - 1, 1/(s + 2)]
            x = simplify(cos(t)^2 + sin(t)^2)    | [1]
            x = expand(zpk([], [-1 -2], 1))      | [1/(s^2 + 3*s + 2)]
            [x, p, q] = residue([1 0 1], [1 3 2])| [-5; 2]
            [r, x, q] = residue([1 0 1], [1 3 2])| [-2; -1]
            [r, p, x] = residue([1 0 1], [1 3 2])| [1]
            [x, p] = residue((s + 3)/(s + 1)^2)  | [1; 2]
            """)
    void resultsAreExact(String statement, String expected) {
        assertEquals(
                expected, Sys.run("param k = 2\n" + statement).formulas("x").toString());
    }

    @Test
    void rootsUseTheNominalValueAndSaySo() {
        Sys sys = Sys.run("param k = 2\nx = roots(s^2 - k)");
        assertEquals(Set.of("k"), sys.result("x").at().keySet());
        Sys.assertEncloses(
                "1.4142135623730950488016887242097", sys.matrix("x").get(1, 0).re(), 1e-30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coeffs(1/s)          | not-polynomial
            coeffs(s*t)          | ambiguous-symbol
            roots([1 2; 3 4])    | wrong-type
            roots([0 0])         | zero-polynomial
            conv(s + 1, z + 1)   | mixed-symbols
            deconv([1 2], [0 0]) | division-by-zero
            factor(pi*s)         | wrong-type
            """)
    void badArgumentsAreNamed(String text, String code) {
        assertEquals(code, Sys.error(text).code());
    }
}
