package syslens.parametric.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.expm.Pade;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.RationalFunction;
import syslens.math.exact.RationalPolynomial;

class ModalErrorTest {
    /** Of {@code 2/(s^2 + 2s + 2)}, whose response is {@code 1 - exp(-t) (cos t + sin t)}. */
    private static final Crest CREST = new Crest(0.75 * Math.PI, Math.PI, 1 + Math.exp(-Math.PI));

    private static final RationalPolynomial NUMERATOR = RationalPolynomial.ofIntegers(2);
    private static final RationalPolynomial DENOMINATOR = RationalPolynomial.ofIntegers(2, 2, 1);

    @ParameterizedTest
    @CsvSource({"5, 5, 1", "7, 5, 1", "8, 8, 1", "6, 4, 2"})
    void predictsTheErrorOfTheRootsOfThePadeResponse(int p, int l, int scale) {
        Pade orders = new Pade(p, l, scale);
        RationalFunction transfer =
                RationalFunction.of(MultiPolynomial.of(NUMERATOR, "s"), MultiPolynomial.of(DENOMINATOR, "s"));
        double measured = PadeMetrics.of(transfer, orders).error(CREST);
        assertEquals(
                measured,
                ModalError.of(NUMERATOR, DENOMINATOR, CREST).orElseThrow().of(orders),
                measured / 100);
    }

    @Test
    void repeatedPolesHaveNoPrediction() {
        assertTrue(ModalError.of(NUMERATOR, DENOMINATOR.pow(2), CREST).isEmpty());
    }
}
