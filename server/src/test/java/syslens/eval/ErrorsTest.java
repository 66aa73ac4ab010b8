package syslens.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.ball.Real;
import syslens.syntax.Diagnostic;
import syslens.syntax.Edit;
import syslens.testing.Sys;

class ErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x = [1 2 3] * [1 2]          | shape-mismatch        | [1 2 3] * [1 2] | 1x3 and 1x2
            x = [1 2 3] + [1 2]          | shape-mismatch        | [1 2 3] + [1 2] | 1x3 and 1x2
            x = [1 2; 3]                 | shape-mismatch        | 3               | 1x1 and the first is 1x2
            x = 1 + inv([1 2; 2 4])      | singular-matrix       | inv([1 2; 2 4]) | singular
            x = 2 + 1/0                  | division-by-zero      | 1/0             | zero
            x = exmp(1)                  | unknown-name          | exmp            | 'expm'
            x = y; y = 1                 | unknown-name          | y               | before it is defined
            x = rand(3)                  | unknown-name          | rand            | Nothing is random
            disp(1)                      | unknown-name          | disp            | shows its result
            x = np.eye(2)                | unknown-name          | np              | no prefix
            x = 1; x = 2                 | duplicate-name        | x               | defined once
            x = [1 2](3)                 | bad-index             | 3               | from 1 to 2
            x = det()                    | argument-count        | det()           | det(
            x = det                      | argument-count        | det             | is a function
            x = det(1, tol = 2)          | unknown-option        | tol             | no argument
            [a, b] = det(1)              | output-count          | det(1)          | 1 output
            x = "a" + 1                  | wrong-type            | "a"             | text
            x = 1i < 2                   | complex-order         | 1i < 2          | no order
            x = 1 < 2 < 3                | chained-comparison    | 1 < 2 < 3       | &&
            x = inf - inf                | infinite-operand      | inf - inf       | infinite
            x = pole(1/(z - 1))          | no-sample-time        | 1/(z - 1)       | tf('z', Ts)
            a = 1; x = subs(a, a = 2)    | not-a-symbol          | 2               | param
            param k = 5 in [0, 3]        | parameter-range       | 5               | outside
            system p { B = 1 }           | system-field          | p               | needs its matrix A
            system p { A = 1; ts = 1 }   | system-field          | ts              | 'Ts'
            system p { A = 1; B = [1; 2] } | shape-mismatch      | [1; 2]          | B is 2x1, but A is 1x1
            """)
    void isLocatedAndExplained(String text, String code, String place, String phrase) {
        Diagnostic error = Sys.error(text);
        assertEquals(code, error.code());
        assertEquals(place, error.span().of(text));
        assertTrue(error.message().contains(phrase), error.message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @method tailor        | unknown-method
            @method dft           | method-not-applicable
            @method pade(q = 2)   | method-argument
            @method pade(1, p = 2) | method-argument
            @digit 20             | unknown-directive
            @digits 1001          | out-of-range
            @digits               | directive-argument
            @timeout 0            | out-of-range
            """)
    void aWrongDirectiveFailsItsStatement(String directive, String code) {
        assertEquals(code, Sys.error(directive + "\nx = expm(1)").code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x = 1/0", "x = nope", "x = 1 +", "[x, w] = eig(\"a\")", "param x = 1i"})
    void aFailureCostsOnlyWhatDependsOnIt(String broken) {
        Sys sys = Sys.attempt("a = 1\n" + broken + "\ny = x + 1\nassert y > 0\nb = a + 1");
        assertEquals(1, sys.diagnostics().size(), sys.diagnostics().toString());
        assertEquals(Optional.empty(), sys.evaluation().result("y"));
        assertEquals(Real.TWO, sys.real("b"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "v = [1 2]\nx = eye(2)*v",
                "x = eye(2)*([1 2] + 1)",
                "x = 2*[1; 2]*[1; 2]",
                "system p { A = eye(2); B = [0 1] }",
                "gain = 1\nx = gian"
            })
    void theFirstFixMendsIt(String text) {
        assertEquals(
                List.of(),
                Sys.run(Edit.apply(text, Sys.error(text).fixes().get(0).edits()))
                        .codes());
    }

    @Test
    void aRowAddedToAColumnIsExpandedWithAWarning() {
        assertEquals(
                List.of("shape-expanded"),
                Sys.prove("assert [1 2] + [10; 20] == [11 12; 21 22]").codes());
    }

    @Test
    void onlyAnUnstableFactorThatCancelsIsReported() {
        assertEquals(
                List.of("unstable-cancellation"),
                Sys.run("G = (s - 1)/(s + 2) * (1/(s - 1))").codes());
        assertEquals(
                List.of("unstable-cancellation"),
                Sys.run("G = (s - 1)/(s^2 - 1)").codes());
        assertEquals(List.of(), Sys.run("G = (s + 1)/(s^2 + 3*s + 2)").codes());
        assertEquals(List.of(), Sys.run("L = 3/(s*(s - 1))\nT = L/(1 + L)").codes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "eye(1e9)",
                "1:1e15",
                "((9^99)^9999)^99999",
                "(s+1)^1e8",
                "zeros(1e5, 1e5) + 1",
                "(1:1e5)'*(1:1e5)",
                "factorial(1e9)"
            })
    void whatIsTooLargeIsRefused(String expression) {
        Sys sys = Sys.attempt("@timeout 20\nx = " + expression + "\ny = 1");
        assertEquals(List.of("too-large"), sys.codes());
        assertEquals(Real.ONE, sys.real("y"));
    }

    /** Binet's formula gives the digits of the billionth Fibonacci number. */
    @Test
    void aMatrixPowerTooLongToWriteOutIsEnclosed() {
        Sys sys = Sys.run(
                "F = [1 1; 1 0]^1e9\nassert abs(log10(F(1, 2)) - 208987639 - log10(7.952317874554683)) < 1e-15");
        assertEquals(List.of(), sys.codes());
    }

    @Test
    void aStatementThatRunsOutOfTimeSaysHowToAllowMore() {
        Diagnostic error = Sys.error("@timeout 1e-6\nx = inv(hilb(60))");
        assertEquals("time-limit", error.code());
        assertTrue(error.message().contains("@timeout"));
    }
}
