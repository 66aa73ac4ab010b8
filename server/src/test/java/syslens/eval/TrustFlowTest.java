package syslens.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.Trust;
import syslens.math.exact.Rational;
import syslens.testing.Sys;

/** No value is better than what it was made from, even where a doubt only chooses among exact numbers. */
class TrustFlowTest {
    /** The rank is 1, which enclosures cannot prove. */
    private static final String GIVEN = "r = rank([pi pi; 2*pi 2*pi])\nv = [10 20 30]\nG = tf(1, [1 1])\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r",
                "0:r",
                "r:0",
                "1:r:3",
                "v(r)",
                "v(v > 15*r)",
                "v(1, r:end)",
                "0*r",
                "r^0",
                "G^r",
                "[G, 2*G](1, r)",
                "size(ones(r, 2))",
                "isempty(r:0)",
                "circshift(v, r)",
                "reshape(v, r, [])",
                "step(G, 0:r)",
                "max([sqrt(2), 1+1i])",
                "sort([-2, 1 + (pi - pi)*1i])"
            })
    void whatRestsOnADoubtIsAnEstimate(String expression) {
        assertEquals(Trust.ESTIMATED, Sys.run(GIVEN + expression).last().trust());
    }

    @ParameterizedTest
    @ValueSource(strings = {"[r 5](2)", "fliplr([r 5])(1)", "max([pi*1i, 5])"})
    void anEntryKeepsItsOwnLabel(String expression) {
        Sys sys = Sys.run(GIVEN + "x = " + expression);
        assertEquals(Rational.of(5), sys.real("x").exact().orElseThrow());
    }

    @Test
    void anEstimatedIndexChoosesItsEntry() {
        assertEquals(Rational.of(20), Sys.run(GIVEN + "x = v(r + 1)").real("x").midpoint());
    }

    @Test
    void aRangeWhoseEndIsVagueIsRefused() {
        String rough = "@method taylor(tol = 0.1)\nrough = expm([1 24; 1 -28])\n";
        assertEquals("undecided", Sys.error(rough + "0:0.001:rough(1, 1)").code());
        Sys.prove(rough + "assert (0:2:rough(1, 1)) == [0 2 4]");
    }

    @Test
    void equalModuliGoByAnglesThatDoublesCannotTellApart() {
        Sys.prove("""
                w = (1 + 1e-30i)/(1 - 1e-30i)
                assert sort([1i*w, -1, 1i, -1i, 1]) == [-1i, 1, 1i, 1i*w, -1]
                assert hypot(3i, 4) == 5
                """);
    }
}
