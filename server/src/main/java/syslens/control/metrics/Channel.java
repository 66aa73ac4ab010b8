package syslens.control.metrics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.TransferFunction;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.ball.Stability;

/** The transfer function from one input to one output: real, in lowest terms, and with a monic denominator. */
public final class Channel {
    private final Polynomial numerator;
    private final Polynomial denominator;
    private final Optional<Real> sampleTime;

    private Channel(Polynomial numerator, Polynomial denominator, Optional<Real> sampleTime) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.sampleTime = sampleTime;
    }

    /** A continuous channel. */
    public static Channel of(Polynomial numerator, Polynomial denominator) {
        return of(numerator, denominator, Optional.empty());
    }

    public static Channel of(Polynomial numerator, Polynomial denominator, Optional<Real> sampleTime) {
        if (!numerator.isReal() || !denominator.isReal()) {
            throw complexSystem();
        }
        Polynomial common = numerator.gcd(denominator);
        Polynomial bottom = numerator.isZero() ? Polynomial.ONE : denominator.quotient(common);
        return new Channel(numerator.quotient(common).divide(bottom.leading()), bottom.monic(), sampleTime);
    }

    /** Every channel of a system without parameters, as outputs by inputs. */
    public static List<List<Channel>> all(LinearSystem system) {
        TransferFunction transfer = system instanceof TransferFunction given ? given : system.lowestTerms();
        return IntStream.range(0, system.outputs())
                .mapToObj(output -> IntStream.range(0, system.inputs())
                        .mapToObj(input -> of(
                                transfer.numerator(output, input),
                                transfer.denominator(output, input),
                                system.sampleTime()))
                        .toList())
                .toList();
    }

    private static MathException complexSystem() {
        return new MathException(
                "not-real", "This is defined for systems with real coefficients, but this one is complex.");
    }

    Polynomial numerator() {
        return numerator;
    }

    Polynomial denominator() {
        return denominator;
    }

    Optional<Real> sampleTime() {
        return sampleTime;
    }

    /** The label of the coefficients. */
    Trust trust() {
        return numerator.trust().and(denominator.trust());
    }

    boolean isExact() {
        return trust() == Trust.EXACT;
    }

    boolean isProper() {
        return numerator.degree() <= denominator.degree();
    }

    /** The larger of the two degrees. */
    int order() {
        return Math.max(numerator.degree(), denominator.degree());
    }

    Stability stability() {
        return sampleTime.isPresent() ? Stability.schur(denominator) : Stability.hurwitz(denominator);
    }

    /**
     * This channel without the poles that do not decay and that a zero may cancel, and without a growth at infinity that
     * may be zero. Enclosures can prove neither, so if anything goes the result is an estimate; what stays is really there.
     */
    Channel withoutDoubtfulPoles() {
        if (isExact()) {
            return this;
        }
        if (!isProper() && numerator.leading().containsZero()) {
            return withoutLeadingTerm().withoutDoubtfulPoles();
        }
        return (stability() == Stability.STABLE ? List.<Root>of() : Roots.of(denominator))
                .stream()
                        .map(Root::value)
                        .filter(pole -> !(sampleTime.isPresent()
                                        ? pole.absSquared().subtract(Real.ONE)
                                        : pole.re())
                                .isNegative())
                        .filter(pole -> numerator.evaluate(pole).containsZero())
                        .map(pole -> Polynomial.withRoots(
                                        pole.im().containsZero()
                                                ? List.of(Scalar.of(pole.re()))
                                                : List.of(pole, pole.conjugate()))
                                .re())
                        .findFirst()
                        .map(factor -> estimated(numerator.quotient(factor), denominator.quotient(factor))
                                .withoutDoubtfulPoles())
                        .orElse(this);
    }

    /** An estimate of this channel that takes the leading coefficient of its numerator as zero. */
    Channel withoutLeadingTerm() {
        return estimated(Polynomial.of(numerator.degree() - 1, numerator::coefficient), denominator);
    }

    private Channel estimated(Polynomial top, Polynomial bottom) {
        return of(top.map(value -> value.withTrust(Trust.ESTIMATED)), bottom, sampleTime);
    }

    /** An exact channel within the enclosures: their midpoints for {@code side = 0}, alternate ends for 1. */
    Channel member(int side) {
        return of(member(numerator, side), member(denominator, -side), sampleTime);
    }

    private static Polynomial member(Polynomial enclosed, int side) {
        return Polynomial.of(enclosed.degree(), power -> {
            Real coefficient = enclosed.coefficient(power).re();
            Real offset = coefficient.radius().toReal().multiply(power % 2 == 0 ? side : -side);
            return Scalar.of(coefficient.center().add(offset).midpoint());
        });
    }
}
