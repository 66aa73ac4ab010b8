package syslens.control.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.control.Plot;
import syslens.eval.value.PlotValue;
import syslens.eval.value.Value;
import syslens.math.Trust;
import syslens.testing.Sys;

/** Transfer matrices of high order. The step response of n!/((s + 1)...(s + n)) is (1 - exp(-t))^n. */
class ChannelSumsTest {
    private static final String MATRIX = """
            G = [zpk([], -(1:40), prod(1:40)), zpk([], -2*(1:18), 2^18*prod(1:18))
                 tf([1 2 5], [1 2 5])*tf(5, [1 2 5]), tf([1 0], [1 1])]
            """;

    @Test
    void aPlotFollowsEveryChannel() {
        Plot plot = assertInstanceOf(
                        PlotValue.class, Sys.run(MATRIX + "p = step(G)").value("p"))
                .plot();
        List<DoubleUnaryOperator> expected = List.of(
                t -> Math.pow(1 - Math.exp(-t), 40),
                t -> 1 - Math.exp(-t) * (Math.cos(2 * t) + Math.sin(2 * t) / 2),
                t -> Math.pow(1 - Math.exp(-2 * t), 18),
                t -> Math.exp(-t));
        for (int channel = 0; channel < expected.size(); channel++) {
            Plot.Curve curve = plot.panels().get(0).curves().get(channel);
            assertTrue(curve.x()[curve.x().length - 1] > 8, "ends before the slowest channel settles");
            for (int k = 0; k < curve.x().length; k++) {
                assertEquals(expected.get(channel).applyAsDouble(curve.x()[k]), curve.y()[k], 1e-7);
            }
        }
    }

    @Test
    void valuesAreProven() {
        Sys sys = Sys.prove(MATRIX + """
                expected = [(1 - exp(-3))^40, (1 - exp(-6))^18; 1 - exp(-3)*(cos(6) + sin(6)/2), exp(-3)]
                assert norm(step(G, 3) - expected, 1) < 1e-13
                assert norm(lsim(G, [1; 2], 3) - expected*[1; 2], 1) < 1e-13
                assert step(G, 0) == [0 0; 0 1]
                [y, T] = lsim(G, ones(7, 1)*[1 2], 0:0.5:3)
                assert norm(y(7, :)' - expected*[1; 2], 1) < 1e-13
                [drawn, times] = step(G)""");
        assertEquals(Trust.CERTIFIED, sys.matrix("drawn").trust());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(s + 1)^17", "s^3/((s^2 + s + 4)^8*(s^3 + s + 1))", "(s + 2)^17/(s*(s + 1)^16)"})
    void samplesGiveWhatAStateSpaceFormDoes(String system) {
        Sys.prove("""
                T = [0, 0.5, 1, 2, 3]
                [y, same] = lsim(%s, sin(T), T)
                [expected, again] = lsim(ss(%<s), sin(T), T)
                assert norm(y - expected, 1) < 1e-12*norm(expected, 1)""".formatted(system));
    }

    @Test
    void impulsesAreReported() {
        Sys sys = Sys.run("y = impulse(3*s + 2 + 1/(s + 1)^17, 1)");
        assertEquals(
                Value.of(Sys.run("w = [2 3]").matrix("w")),
                sys.result("y").details().get("impulses"));
    }
}
