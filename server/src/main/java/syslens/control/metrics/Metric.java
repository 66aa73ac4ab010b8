package syslens.control.metrics;

import java.util.Optional;
import java.util.function.UnaryOperator;
import syslens.math.Trust;
import syslens.math.ball.Real;

/** A number, infinity, or the reason why there is no such quantity; each with how sure that is. */
public sealed interface Metric {
    record Finite(Real value) implements Metric {
        @Override
        public Trust trust() {
            return value.trust();
        }

        @Override
        public Metric withTrust(Trust limit) {
            return new Finite(value.withTrust(limit));
        }
    }

    record Infinite(Trust trust) implements Metric {
        @Override
        public Metric withTrust(Trust limit) {
            return new Infinite(trust.and(limit));
        }
    }

    record Absent(String reason, Trust trust) implements Metric {
        @Override
        public Metric withTrust(Trust limit) {
            return new Absent(reason, trust.and(limit));
        }
    }

    static Metric of(Real value) {
        return new Finite(value);
    }

    static Metric infinite() {
        return new Infinite(Trust.EXACT);
    }

    static Metric absent(String reason) {
        return new Absent(reason, Trust.EXACT);
    }

    Trust trust();

    /** This metric with a label no better than {@code limit}. */
    Metric withTrust(Trust limit);

    /** This metric, as an estimate unless it is proven. */
    default Metric provenIf(boolean proven) {
        return proven ? this : withTrust(Trust.ESTIMATED);
    }

    default Optional<Real> finite() {
        return this instanceof Finite finite ? Optional.of(finite.value()) : Optional.empty();
    }

    /** The number changed; infinity and absence stay. */
    default Metric map(UnaryOperator<Real> change) {
        return finite().map(change).map(Metric::of).orElse(this);
    }

    /** This metric as an estimate whose error is its distance from the same metric of a slightly different input. */
    default Metric estimatedAgainst(Metric perturbed) {
        return map(value -> value.widen(
                        value.subtract(perturbed.finite().orElse(Real.ZERO)).magnitude()))
                .withTrust(Trust.ESTIMATED);
    }
}
