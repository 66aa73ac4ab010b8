package syslens.eval.functions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.control.Plot;
import syslens.eval.value.PlotValue;
import syslens.testing.Sys;

class CurveFunctionsTest {
    private static List<Plot.Curve> curves(String text) {
        return ((PlotValue) Sys.run(text).last().value()).plot().curves();
    }

    private static void assertCurve(Plot.Curve curve, double[] x, double... y) {
        assertArrayEquals(x, curve.x(), 1e-12);
        assertArrayEquals(y, curve.y(), 1e-12);
    }

    @Test
    void eachPairGivesACurveForEachColumn() {
        List<Plot.Curve> curves = curves("y = [1 2 3; 4 5 6]\nplot(0:2, y, 'r--', [1 2], t^2, 'x')");
        assertEquals(
                List.of("y 1", "y 2", "Value"),
                curves.stream().map(Plot.Curve::label).toList());
        assertEquals(
                List.of(Plot.Style.LINE, Plot.Style.LINE, Plot.Style.CROSSES),
                curves.stream().map(Plot.Curve::style).toList());
        assertCurve(curves.get(1), new double[] {0, 1, 2}, 4, 5, 6);
        assertCurve(curves.get(2), new double[] {1, 2}, 1, 4);
    }

    @Test
    void oneArgumentBringsItsOwnPlaces() {
        assertCurve(curves("plot([5 7])").get(0), new double[] {1, 2}, 5, 7);
        assertCurve(curves("plot([1+2i, 3-4i])").get(0), new double[] {1, 3}, 2, -4);
        assertCurve(curves("plot(step(2/s, [0 3]))").get(0), new double[] {0, 3}, 0, 6);
    }

    @Test
    void pointsThatCannotBeShownAreLeftOut() {
        assertCurve(curves("loglog([0 1 2 3], [1 -1 5 1e400])").get(0), new double[] {2}, 5);
        assertCurve(curves("plot(-1:2, sqrt(t)/(t - 1))").get(0), new double[] {0, 2}, 0, Math.sqrt(2));
    }

    @Test
    void aFormulaInAParameterIsDrawnOverItsRange() {
        Plot.Curve curve = curves("param k = 1 in [1, 3]\nfplot(k^2)").get(0);
        assertEquals(List.of(1.0, 4.0, 9.0), List.of(curve.y()[0], curve.y()[250], curve.y()[500]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    plot(1:3, 1:4)                    | shape-mismatch
                    plot(1:2, [1i 2])                 | not-real
                    plot(1:2, 1:2, 'LineWidth', 2)    | unknown-option
                    plot(exp(-t))                     | argument-count
                    plot([], [])                      | out-of-range
                    plot(1:1e6)                       | too-large
                    fplot(t*s, [0 1])                 | wrong-type
                    fplot(t, [1 0])                   | wrong-type
                    fplot(t)                          | argument-count
                    """)
    void badInputIsNamed(String text, String code) {
        assertEquals(code, Sys.error(text).code());
    }
}
