package syslens.control.metrics.waveform;

import java.util.Comparator;
import java.util.List;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.exact.Rational;

/** A sum of modes, none of which grows, with the bounds that hold from some time on for ever. */
final class ExponentialSum {
    private static final int FEW_MODES = 12;

    /** From the slowest decay to the fastest; among equals a real pole comes first. */
    private final List<Mode> modes;

    ExponentialSum(List<Mode> modes) {
        Comparator<Mode> byRealPart = Comparator.comparing(mode -> mode.pole().re(), Real::compareMidpoints);
        this.modes = modes.stream()
                .filter(mode -> !mode.terms().isEmpty())
                .sorted(byRealPart.reversed().thenComparing(mode -> !mode.pole().isReal()))
                .toList();
    }

    List<Mode> modes() {
        return modes;
    }

    /** Whether it has many modes from floating point, for which more precision would be slow and of no use. */
    boolean isLargeEstimate() {
        return modes.size() > FEW_MODES
                && modes.stream().anyMatch(mode -> mode.pole().trust() == Trust.ESTIMATED);
    }

    int termCount() {
        return modes.stream().mapToInt(mode -> mode.terms().size()).sum();
    }

    /** The real part of the slowest pole, as a point. */
    Real slowestRate() {
        return modes.isEmpty() ? Real.ZERO : modes.get(0).pole().re().center();
    }

    ExponentialSum derivative() {
        return new ExponentialSum(modes.stream().map(Mode::derivative).toList());
    }

    Real at(Real time) {
        return tangentAt(time).value();
    }

    record Tangent(Real value, Real slope) {}

    /** The value and the slope, for the cost of one exponential a mode. */
    Tangent tangentAt(Real time) {
        Real value = Real.ZERO;
        Real slope = Real.ZERO;
        for (Mode mode : modes) {
            Scalar growth = Elementary.exp(mode.pole().multiply(time));
            List<Scalar> amplitude = mode.amplitude().taylorCoefficients(Scalar.of(time), 2);
            value = value.add(amplitude.get(0).multiply(growth).re());
            slope = slope.add(amplitude
                    .get(0)
                    .multiply(mode.pole())
                    .add(amplitude.get(1))
                    .multiply(growth)
                    .re());
        }
        return new Tangent(value, slope);
    }

    /** A bound on the positive part from {@code start} on; zero if the sum is proven negative there, or is empty. */
    Magnitude heightFrom(Rational start) {
        return modes.isEmpty() || isRuledByNegativeTerm(start) ? Magnitude.ZERO : sizeOfOthers(start, Real.ZERO, 0);
    }

    /** Whether the leading term of the slowest mode is negative and outweighs, for ever, all that may be positive. */
    private boolean isRuledByNegativeTerm(Rational start) {
        Mode slowest = modes.get(0);
        Scalar leading = slowest.amplitude().leading();
        return slowest.pole().isReal()
                && leading.re().isNegative()
                && sizeOfOthers(start, slowest.pole().re(), slowest.amplitude().degree())
                                .compareTo(leading.minimumMagnitude())
                        < 0;
    }

    /** A bound from {@code start} on for the terms that may be positive, over {@code t^power exp(rate t)}. */
    private Magnitude sizeOfOthers(Rational start, Real rate, int power) {
        Real unit = Real.of(start);
        double log2Unit = unit.magnitude().log2();
        Magnitude sum = Magnitude.ZERO;
        for (int index = 0; index < modes.size(); index++) {
            Mode mode = modes.get(index);
            boolean ownRate = index == 0 && rate.equals(mode.pole().re());
            double relative = ownRate
                    ? 0
                    : Envelope.upperRate(mode.pole().re().subtract(rate).multiply(unit));
            for (Mode.Term term : mode.terms()) {
                if (term.sign() >= 0) {
                    sum = sum.add(Envelope.largest(
                            term.log2Size(), term.power() - power, log2Unit, relative, 1, Double.POSITIVE_INFINITY));
                }
            }
        }
        return sum;
    }

    /**
     * Whether the sum stays below {@code level} from {@code start} on, by its envelope at the working precision. This
     * tells apart peaks so lightly damped that they agree to all the digits of a double.
     */
    boolean staysBelow(Real level, Rational start) {
        Real envelope = Real.ZERO;
        for (Mode mode : modes) {
            if (mode.amplitude().degree() > 0) {
                return false;
            }
            Scalar amplitude = mode.amplitude().leading();
            envelope = envelope.add(
                    mode.pole().isZero()
                            ? amplitude.re()
                            : amplitude
                                    .abs()
                                    .multiply(Elementary.exp(mode.pole().re().multiply(Real.of(start)))));
        }
        return envelope.isLessThan(level);
    }
}
