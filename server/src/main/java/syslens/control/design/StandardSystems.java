package syslens.control.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.control.TransferFunction;
import syslens.math.ball.Real;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;

/** Transfer functions that have a name. */
public final class StandardSystems {
    private StandardSystems() {}

    /**
     * {@code Kp + Ki/s + Kd s/(Tf s + 1)}. A term whose gain is zero adds no mode. With a sample time, s is the forward
     * difference (z - 1)/Ts, as in MATLAB.
     */
    public static TransferFunction pid(
            Formula kp, Formula ki, Formula kd, Formula filterTime, Optional<Real> sampleTime) {
        Formula s = sampleTime
                .map(period -> Formula.symbol("z").subtract(Formula.ONE).divide(Formula.of(period)))
                .orElseGet(() -> Formula.symbol("s"));
        Ratio integral = ki.isZero() ? Ratio.ZERO : new Ratio(ki, s);
        Ratio derivative = kd.isZero()
                ? Ratio.ZERO
                : new Ratio(kd.multiply(s), filterTime.multiply(s).add(Formula.ONE));
        Ratio sum = new Ratio(kp, Formula.ONE).add(integral).add(derivative);
        return Ratio.matrix(1, 1, (i, j) -> sum, sampleTime);
    }

    /** The diagonal Pade approximant of a delay, {@code exp(-delay s)}. */
    public static TransferFunction delay(Formula delay, int order) {
        List<Formula> below = new ArrayList<>(List.of(Formula.ONE));
        for (int power = 1; power <= order; power++) {
            Rational ratio = Rational.of(order - power + 1, (long) power * (2 * order - power + 1));
            below.add(below.get(power - 1).multiply(delay).multiply(Formula.of(ratio)));
        }
        Formula denominator = Formula.polynomial(below, "s");
        Ratio approximant =
                new Ratio(denominator.substitute("s", Formula.symbol("s").negate()), denominator);
        return Ratio.matrix(1, 1, (i, j) -> approximant, Optional.empty());
    }
}
