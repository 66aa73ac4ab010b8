package syslens.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import syslens.math.ball.Real;
import syslens.syntax.Diagnostic;
import syslens.testing.Sys;

class ParametersTest {
    private static final String MODEL = """
            param k = 1 in [0, 3]
            param m = 2
            A = [0 1; -k/m -1]
            growth = expm([0 k*m; 0 0])
            mixed = growth(1, 2) + k
            """;

    @Test
    void rationalOperationsKeepParameters() {
        Sys sys = Sys.prove(MODEL + "d = det(A)\nassert d*m == k");
        assertEquals(Map.of(), sys.result("d").at());
    }

    @Test
    void whatIsMadeFromANominalValueSaysSo() {
        assertEquals(
                Map.of("k", Real.ONE, "m", Real.TWO),
                Sys.run(MODEL).result("mixed").at());
    }

    @Test
    void subsEvaluatesSuchAValueAfresh() {
        Sys sys = Sys.run(MODEL + "one = subs(mixed, k = 3)\nboth = subs(subs(mixed, k = 3), m = 5)");
        Sys.assertEncloses("9", sys.real("one"), 1e-12);
        assertEquals(Map.of("m", Real.TWO), sys.result("one").at());
        Sys.assertEncloses("18", sys.real("both"), 1e-12);
        assertEquals(Map.of(), sys.result("both").at());
    }

    @Test
    void subsFollowsALongChainOfDefinitions() {
        String chain = IntStream.rangeClosed(1, 3000)
                .mapToObj(n -> "x" + n + " = x" + (n - 1) + " + 1\n")
                .collect(Collectors.joining());
        Sys.prove("param k = 1\nx0 = floor(k)\n" + chain + "assert subs(x3000, k = 5.5) == 3005");
    }

    @Test
    void anAssertionUsesTheNominalValue() {
        assertEquals(
                "The assertion is false at k = 1: the left side is 2 and the right side is 3.",
                Sys.error("param k = 1\nassert 2*k > 3").message());
    }

    @Test
    void aFailureAtTheNewValueIsReportedAtSubs() {
        String text = "param k = 1\nx = 1/floor(k)\ny = subs(x, k = 0)";
        Diagnostic error = Sys.error(text);
        assertEquals("division-by-zero", error.code());
        assertEquals(text.lastIndexOf('x'), error.span().start());
        assertEquals("1/floor(k)", error.related().get(0).span().of(text));
    }
}
