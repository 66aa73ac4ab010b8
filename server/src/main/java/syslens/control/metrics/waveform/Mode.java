package syslens.control.metrics.waveform;

import java.util.ArrayList;
import java.util.List;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;

/** The function {@code Re(amplitude(t) exp(pole t))}. A conjugate pair is one mode with twice the amplitude. */
public final class Mode {
    private final Scalar pole;
    private final Polynomial amplitude;
    private final List<Term> terms = new ArrayList<>();

    /**
     * One coefficient of the amplitude in polar form, for work in doubles at any scale.
     *
     * @param log2Size the binary logarithm of an upper bound on its modulus
     * @param relativeError how far the coefficient can be from that modulus at that phase, relative to the modulus
     * @param sign the proven sign of the term at all times, or zero
     */
    record Term(int power, double log2Size, double phase, double relativeError, int sign) {}

    public Mode(Scalar pole, Polynomial amplitude) {
        this.pole = pole;
        this.amplitude = pole.isReal() ? amplitude.re() : amplitude;
        for (int power = 0; power <= this.amplitude.degree(); power++) {
            Scalar coefficient = this.amplitude.coefficient(power);
            if (!coefficient.isZero()) {
                terms.add(term(power, coefficient));
            }
        }
    }

    private Term term(int power, Scalar coefficient) {
        Magnitude size = coefficient.magnitude();
        Scalar unit = coefficient.rounded().scale(size.isFinite() ? -(long) size.log2() : 0);
        return new Term(
                power,
                size.log2(),
                Math.atan2(unit.im().doubleValue(), unit.re().doubleValue()),
                2 * coefficient.radius().divide(size).doubleValue(),
                pole.isReal() && !coefficient.containsZero() ? coefficient.re().midpointSign() : 0);
    }

    Scalar pole() {
        return pole;
    }

    Polynomial amplitude() {
        return amplitude;
    }

    List<Term> terms() {
        return terms;
    }

    Mode multiply(Real factor) {
        return new Mode(pole, amplitude.multiply(Scalar.of(factor)));
    }

    /** The same function with time counted in this unit. */
    Mode inUnitsOf(Real unit) {
        return new Mode(pole.multiply(unit), amplitude.compose(Polynomial.X.multiply(Scalar.of(unit))));
    }

    Mode derivative() {
        return new Mode(pole, amplitude.multiply(pole).add(amplitude.derivative()));
    }
}
