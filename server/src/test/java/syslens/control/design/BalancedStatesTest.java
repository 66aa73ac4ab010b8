package syslens.control.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import syslens.math.Trust;
import syslens.testing.Sys;

class BalancedStatesTest {
    private static final String PLANT = "G = (s + 3)/((s + 1)*(s + 10)*(s^2 + 4*s + 400))\n";

    @Test
    void hankelValuesOfSmallSystemsAreProven() {
        Sys.prove("""
                assert hsvd((1 - s)^2/(1 + s)^2) == [1; 1]
                assert hsvd(tf([1 1], [1 3 2])) == [1/4; 0]
                assert hsvd(tf(3, [1 -0.5], 1)) == 4
                """);
    }

    @Test
    void aBalancedRealisationHasEqualDiagonalGramians() {
        Sys sys = Sys.run(PLANT + """
                [balanced, g] = balreal(G)
                off = norm([gram(balanced, "c"), gram(balanced, "o")] - [diag(hsvd(G)), diag(g)])/g(1)
                """);
        assertEquals(Trust.ESTIMATED, sys.result("balanced").trust());
        assertEquals(0, sys.real("off").doubleValue(), 1e-10);
    }

    /** Dropping only the last state of a continuous system attains Glover's bound, twice its value. */
    @Test
    void reductionsKeepTheirPromises() {
        Sys sys = Sys.run(PLANT + """
                cut = (dcgain(G) - dcgain(balred(G, 3, "truncate")))/hsvd(G)(4)
                kept = dcgain(balred(G, 2))/dcgain(G)
                sampled = dcgain(balred(c2d(G, 0.1), 1))/dcgain(G)
                """);
        assertEquals(2, Math.abs(sys.real("cut").doubleValue()), 1e-9);
        assertEquals(1, sys.real("kept").doubleValue(), 1e-12);
        assertEquals(1, sys.real("sampled").doubleValue(), 1e-12);
    }

    @Test
    void refusesWhatHasNoGramians() {
        assertEquals("unstable-system", Sys.error("hsvd(1/s)").code());
        assertEquals("improper-system", Sys.error("balred(s + 1/(s + 1), 1)").code());
    }
}
