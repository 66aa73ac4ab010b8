package syslens.parametric.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import syslens.expm.Pade;
import syslens.math.MathException;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;

/** Chooses and limits the orders of the Pade approximant in time. */
final class TimeOrders {
    /** For a response that has no overshoot by which to judge. */
    private static final Pade PLAIN = new Pade(6, 6, 1);

    /**
     * By rising size. For slow poles the highest degree is the most accurate of its size. Fast poles need an approximant
     * that decays, as one with {@code l = p - 2} does, and the more so when it is scaled.
     */
    private static final List<Pade> CANDIDATES = List.of(
            new Pade(4, 4, 1),
            PLAIN,
            new Pade(7, 7, 1),
            new Pade(7, 5, 1),
            new Pade(8, 8, 1),
            new Pade(10, 10, 1),
            new Pade(6, 4, 2),
            new Pade(12, 12, 1),
            new Pade(8, 6, 2),
            new Pade(16, 16, 1),
            new Pade(10, 8, 2),
            new Pade(12, 10, 2));

    private static final int MOST_TERMS = 6_000;
    private static final int HIGHEST_POWER_OF_TIME = 200;

    private TimeOrders() {}

    /** The lowest orders whose error at the nominal point and the corners is within the target; else the best. */
    static Pade choose(TrueResponse truth, Box box, double target) {
        List<Pade> candidates = CANDIDATES.stream()
                .takeWhile(orders -> fits(truth.transfer(), orders))
                .toList();
        List<ToDoubleFunction<Pade>> predicted =
                new ArrayList<>(Cores.map(box.corners(), point -> predictedError(truth, point)));
        for (Pade orders : candidates) {
            if (error(predicted, orders, target) <= target) {
                return orders;
            }
        }
        // A prediction to first order cannot rank large errors, or tell that a root is missing.
        List<ToDoubleFunction<Pade>> measured = new ArrayList<>();
        box.corners().forEach(point -> measured.add(measuredError(truth, point)));
        Pade best = CANDIDATES.get(0);
        double bestError = Double.POSITIVE_INFINITY;
        for (int i = candidates.size() - 1; i >= 0; i--) {
            double error = error(measured, candidates.get(i), bestError);
            if (error <= bestError) {
                best = candidates.get(i);
                bestError = error;
            }
        }
        return best;
    }

    static Pade plain(RationalFunction transfer) {
        return fits(transfer, PLAIN) ? PLAIN : new Pade(2, 2, 1);
    }

    /** The error of any orders at one point, from the modes where they allow it. */
    private static ToDoubleFunction<Pade> predictedError(TrueResponse truth, Map<String, Rational> point) {
        return ModalError.of(
                        truth.numeratorAt(point),
                        truth.denominatorAt(point),
                        truth.at(point).orElseThrow())
                .<ToDoubleFunction<Pade>>map(modal -> modal::of)
                .orElseGet(() -> measuredError(truth, point));
    }

    private static ToDoubleFunction<Pade> measuredError(TrueResponse truth, Map<String, Rational> point) {
        return orders -> PadeMetrics.of(truth.transfer().substitute(point), orders)
                .error(truth.at(point).orElseThrow());
    }

    /** The largest error, or the first that is too large. Its point moves to the front, as it is likely to fail again. */
    private static double error(List<ToDoubleFunction<Pade>> points, Pade orders, double allowed) {
        double largest = 0;
        for (int i = 0; i < points.size(); i++) {
            largest = Math.max(largest, points.get(i).applyAsDouble(orders));
            if (largest > allowed) {
                Collections.swap(points, 0, i);
                break;
            }
        }
        return largest;
    }

    static void requireFits(RationalFunction transfer, Pade orders) {
        if (!fits(transfer, orders)) {
            throw new MathException(
                    "too-large",
                    String.format(
                            Locale.ROOT,
                            "The response would have degree %,.0f in t and about %,.0f terms; the limits are %,d and %,d."
                                    + " Lower the orders or the scale in @method pade(p, l, scale), or give some"
                                    + " parameters values with subs.",
                            timeDegree(transfer, orders),
                            PadeResponse.size(transfer, orders),
                            HIGHEST_POWER_OF_TIME,
                            MOST_TERMS));
        }
    }

    private static boolean fits(RationalFunction transfer, Pade orders) {
        return timeDegree(transfer, orders) <= HIGHEST_POWER_OF_TIME
                && PadeResponse.size(transfer, orders) <= MOST_TERMS;
    }

    private static double timeDegree(RationalFunction transfer, Pade orders) {
        return (double) Math.max(1, transfer.denominator().degree(PadeResponse.VARIABLE))
                * Math.max(orders.denominatorDegree(), orders.numeratorDegree())
                * orders.scale();
    }
}
