package syslens.control.metrics.waveform;

import syslens.math.ball.Real;
import syslens.math.exact.Rational;

/** A closed range of positive times whose end is at most twice its start. */
record Stretch(Rational start, Rational end) {
    static Stretch octaveFrom(Rational start) {
        return new Stretch(start, start.add(start));
    }

    Rational middle() {
        return start.add(end).multiply(Rational.HALF);
    }

    Rational length() {
        return end.subtract(start);
    }

    Real enclosure() {
        return Real.between(Real.of(start), Real.of(end));
    }
}
