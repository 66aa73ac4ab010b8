package syslens.control.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.control.LinearSystem;
import syslens.control.large.LargeModel;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.testing.Models;
import syslens.testing.Sys;

class LargeModelMetricsTest {
    /** Seventy states that no input reaches make a small system large without changing its response. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(8 - 2*s)/((s + 1)*(s^2 + 0.3*s + 2))",
                "(0.2*s^2 + s + 9)/(s^2 + 0.01*s + 4)",
                "3/(s*(s + 1)*(s + 2))",
                "c2d(5/((s + 1)*(s^2 + s + 2)), 0.2, 'tustin')",
                "[1/(s^2 + 0.1*s + 1), 2/(s + 1); s/(s + 3), 1/(s^2 + 0.2*s + 4)]"
            })
    void estimatesAgreeWithTheCertifiedMetricsOfTheSameResponse(String formula) {
        Sys sys = Sys.run("G = ss(" + formula + """
                )
                A = blkdiag(G.A, -diag(1:70)/100)
                B = [G.B; zeros(70, size(G.B, 2))]
                C = [G.C, ones(size(G.C, 1), 70)]
                large = ss(A, B, C, G.D""" + (formula.startsWith("c2d") ? ", 0.2)" : ")"));
        LinearSystem large = sys.system("large");
        assertTrue(LargeModel.of(large).isPresent());
        List<Metric> certified = all(SystemMetrics.of(sys.system("G")), large.isSingleChannel());
        List<Metric> estimated = all(SystemMetrics.of(large), large.isSingleChannel());
        for (int index = 0; index < certified.size(); index++) {
            Metric found = estimated.get(index);
            String place = index + ": " + found + " against " + certified.get(index);
            assertEquals(certified.get(index).getClass(), found.getClass(), place);
            assertEquals(Trust.ESTIMATED, found.trust(), place);
            Real value = found.finite().orElse(Real.ZERO);
            assertTrue(
                    value.overlaps(certified.get(index).finite().orElse(Real.ZERO))
                            && value.radius().doubleValue() < 1e-5,
                    place);
        }
    }

    private static List<Metric> all(SystemMetrics metrics, boolean singleChannel) {
        List<Metric> found = new ArrayList<>(
                metrics.stepInfo(StepThresholds.USUAL).value().get(0).get(0).metrics());
        PeakGain peak = metrics.peakGain().value();
        found.addAll(List.of(metrics.h2Norm().value(), peak.gain(), peak.frequency()));
        if (singleChannel) {
            Margins margins = metrics.margins().value();
            found.addAll(List.of(
                    margins.gainMargin().margin(),
                    margins.gainMargin().frequency(),
                    margins.phaseMargin().margin(),
                    margins.phaseMargin().frequency(),
                    metrics.bandwidth(Bandwidth.USUAL_DROP).value()));
        }
        return found;
    }

    /** The expected values are SciPy's: a Lyapunov equation, and a search over dense solutions. */
    @Test
    void theNormsOfTheCdPlayerAgreeWithScipy() {
        Sys sys = Sys.run("m = load('" + Models.path("CDplayer.mat") + """
                ')
                G = ss(m.A, m.B, m.C, 0)
                energy = norm(G, 2)
                [peak, frequency] = norm(G, inf)
                """);
        assertEquals(1102128.90695324, sys.real("energy").doubleValue(), 1e-5);
        assertEquals(2319820.96913939, sys.real("peak").doubleValue(), 1e-5);
        assertEquals(22.568192, sys.real("frequency").doubleValue(), 1e-6);
    }
}
