package syslens.eval.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static syslens.testing.TextAssertions.assertContains;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.syntax.Diagnostic;
import syslens.testing.Sys;

class EntryAndSampleFunctionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sind([0 30 90 150 180 210 270 -30 720]) == [0 0.5 1 0.5 0 -0.5 -1 -0.5 0]",
                "cosd([60 90 180]) == [0.5 0 -1]",
                "nthroot([8 -27 0 16], [3 3 5 4]) == [2 -3 0 2]",
                "nchoosek(52, 5) == 2598960 && nchoosek(4, 0) == 1 && nchoosek(1e9, 1e9 - 1) == 1e9",
                "trapz([1 4 9 16 25]) == 42 && trapz(7) == 0",
                "trapz([0 1 3], [0 1; 2 1; 2 1]) == [5 3]",
                "interp1([0 1 3], [0 2 8], [0 0.5; 1 3]) == [0 1; 2 8]",
                "abs(interp1([0 pi 4], [0 1 0], pi) - 1) < 1e-50",
                "abs(unwrap([3; -3; -9.5; 0]) - [3; 2*pi - 3; 4*pi - 9.5; 0]) < 1e-50",
                "squeeze(freqresp(1/(s + 1), [0 1])) == [1; 0.5 - 0.5i]"
            })
    void holds(String condition) {
        Sys.prove("assert " + condition);
    }

    /** The step response of an integrator is the time itself, and that of two is half its square. */
    @Test
    void aSeriesServesAsItsSamples() {
        Sys.prove("""
                y = step([1/s; 2/s], 0:3)
                assert size(y) == [4 2] && abs(max(y) - [3 6]) < 1e-20
                assert abs(1 - y(:, 2) - [1; -1; -3; -5]) < 1e-20
                assert abs(y(end) - [3; 6]) < 1e-20 && abs(y(end, end) - 6) < 1e-20
                assert abs(y(2:3) - [1 2; 2 4]) < 1e-20
                assert abs(lsim(1/s, step(1/s, 0:3), 0:3) - [0; 0.5; 2; 4.5]) < 1e-12
                """);
    }

    /** The references are mpmath's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    sec(1)                | 1.8508157176809256179117532414
                    csc(2)                | 1.09975017029461646675669739703
                    cot(3)                | -7.01525255143453346942855137953
                    sind(200)             | -0.342020143325668733044099614682
                    cosd(0.5)             | 0.999961923064171288737355164827
                    tand(-100)            | 5.67128181961770953099441843986
                    asind(0.3)            | 17.4576031237220922902460457924
                    acosd(-0.3)           | 107.457603123722092290246045792
                    atand(2)              | 63.4349488229220106484278062795
                    atan2d(-1, -2)        | -153.43494882292201064842780628
                    1e80*expm1(1e-80)*pi  | 3.14159265358979323846264338328
                    log1p(1e-5)           | 0.00000999995000033333083335333316667
                    nthroot(-2, 3)        | -1.25992104989487316476721060728
                    """)
    void enclosesItsReference(String expression, String reference) {
        Sys.assertEncloses(reference, Sys.run("x = " + expression).real("x"), 1e-40);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    tand(90)                        | division-by-zero | zero
                    nthroot(-4, 2)                  | not-real         | odd
                    nchoosek(1e9, 5e8)              | too-large        | bits
                    trapz([1 2], [1 2 3])           | shape-mismatch   | 3 samples for 2
                    interp1([0 1], [0 1], 2)        | out-of-range     | between
                    interp1([1 1], [0 1], 1)        | wrong-type       | rise
                    tf(1, [1 1]).num                | unknown-field    | tfdata
                    tf(1, [1 1], 'InputDelay', 2)   | argument-count   | pade(T, n)
                    ss(1, 1, 1, 0, 'StateName', 'x') | argument-count  | by number
                    """)
    void badInputSaysWhy(String expression, String code, String advice) {
        Diagnostic error = Sys.error(expression);
        assertEquals(code, error.code());
        assertContains(error.message(), advice);
    }
}
