package syslens.control.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Elementary;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Stability;

/**
 * The root of the energy of the impulse responses of all channels. Each energy comes from the Routh table of its
 * denominator in {@code O(n^2)} operations (Åström, <i>Introduction to Stochastic Control Theory</i>, 1970, chapter 5),
 * so the square of the norm is exact for exact coefficients.
 */
public final class H2Norm {
    static final String UNSTABLE = "The system is not stable.";

    private static final String METHOD = "routh table";

    private H2Norm() {}

    /** Infinite, with the reason among the details, for an unstable system or a continuous one that is not strictly proper. */
    public static Computed<Metric> of(List<List<Channel>> channels) {
        Real total = Real.ZERO;
        for (Channel channel : channels.stream().flatMap(List::stream).toList()) {
            Metric energy = energy(channel.withoutDoubtfulPoles());
            if (energy instanceof Metric.Absent unbounded) {
                return infinite(METHOD, unbounded.reason(), unbounded.trust());
            }
            total = total.add(energy.finite().orElseThrow());
        }
        return Computed.by(METHOD, Metric.of(Elementary.sqrt(total))).withDetail("squared", total);
    }

    static Computed<Metric> infinite(String method, String reason, Trust trust) {
        return Computed.by(method, Metric.infinite().withTrust(trust)).withDetail("reason", reason);
    }

    static String whyImproper(boolean discrete) {
        return discrete ? "The system is not causal." : "The gain does not fall to zero at high frequencies.";
    }

    private static Metric energy(Channel channel) {
        boolean discrete = channel.sampleTime().isPresent();
        Polynomial numerator = channel.numerator();
        if (numerator.degree() > channel.denominator().degree() - (discrete ? 0 : 1)) {
            return numerator.leading().containsZero()
                    ? energy(channel.withoutLeadingTerm())
                    : Metric.absent(whyImproper(discrete)).withTrust(channel.trust());
        }
        Stability stability = channel.stability();
        if (stability != Stability.STABLE) {
            return Metric.absent(UNSTABLE).withTrust(channel.trust()).provenIf(stability == Stability.UNSTABLE);
        }
        // The map from z to s turns the mean over the circle into the integral of 2 |G / (1 + s)|^2 over the axis.
        FrequencyAxis axis = new FrequencyAxis(channel.sampleTime());
        Polynomial top = axis.inS(numerator, channel.order());
        Polynomial bottom = axis.inS(channel.denominator(), channel.order())
                .multiply(discrete ? Polynomial.ONE.add(Polynomial.X) : Polynomial.ONE);
        return Precision.with(Precision.bits() + 8 * channel.order(), () -> integral(top, bottom))
                .map(energy -> Metric.of(discrete ? energy.scale(1) : energy))
                .orElseGet(() -> energy(channel.member(0)).estimatedAgainst(energy(channel.member(1))));
    }

    /** Empty if the enclosures have grown so wide that a pivot may be zero. */
    private static Optional<Real> integral(Polynomial numerator, Polynomial denominator) {
        List<Real> top = new ArrayList<>();
        List<Real> bottom = new ArrayList<>();
        for (int power = 0; power <= denominator.degree(); power++) {
            top.add(numerator.coefficient(power).re());
            bottom.add(denominator.coefficient(power).re());
        }
        Real sum = Real.ZERO;
        for (int degree = denominator.degree(); degree >= 1; degree--) {
            Budget.check();
            Real pivot = bottom.get(degree - 1);
            if (pivot.containsZero() || bottom.get(degree).containsZero()) {
                return Optional.empty();
            }
            Real alpha = bottom.get(degree).divide(pivot);
            Real beta = top.get(degree - 1).divide(pivot);
            sum = sum.add(beta.multiply(top.get(degree - 1))
                    .divide(bottom.get(degree))
                    .scale(-1));
            for (int power = degree - 3; power >= 0; power -= 2) {
                top.set(power, top.get(power).subtract(beta.multiply(bottom.get(power))));
                bottom.set(power + 1, bottom.get(power + 1).subtract(alpha.multiply(bottom.get(power))));
            }
        }
        return Optional.of(sum);
    }
}
