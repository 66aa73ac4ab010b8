package syslens.parametric.step;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import syslens.expm.Pade;
import syslens.math.MathException;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalFunction;

/** Chooses and limits the orders of the Pade approximant in time. */
final class TimeOrders {
    /** For a response that has no overshoot by which to judge. */
    private static final Pade PLAIN = new Pade(6, 6, 1);

    /**
     * For a formula of given size, scaling is less accurate than a higher degree. A numerator of degree {@code p - 2}
     * makes the approximant decay, which very fast poles need.
     */
    private static final List<Integer> DEGREES = List.of(4, 6, 7, 8, 10, 12, 16, 20);

    private static final int MOST_TERMS = 6_000;
    private static final int HIGHEST_POWER_OF_TIME = 200;

    private TimeOrders() {}

    /** The lowest orders whose error at the nominal point and the corners is within the target; else the best. */
    static Pade choose(TrueResponse truth, Box box, double target) {
        Pade best = new Pade(DEGREES.get(0), DEGREES.get(0), 1);
        double bestError = Double.POSITIVE_INFINITY;
        for (int degree : DEGREES) {
            List<Pade> candidates = degree <= PLAIN.denominatorDegree()
                    ? List.of(new Pade(degree, degree, 1))
                    : List.of(new Pade(degree, degree, 1), new Pade(degree, degree - 2, 1));
            for (Pade orders : candidates) {
                if (bestError <= target || !fits(truth.transfer(), orders)) {
                    return best;
                }
                double error = error(truth, box, orders, bestError);
                if (error < bestError) {
                    best = orders;
                    bestError = error;
                }
            }
        }
        return best;
    }

    static Pade plain(RationalFunction transfer) {
        return fits(transfer, PLAIN) ? PLAIN : new Pade(2, 2, 1);
    }

    private static double error(TrueResponse truth, Box box, Pade orders, double enough) {
        double largest = 0;
        for (Map<String, Rational> point : box.corners()) {
            if (largest < enough) {
                PadeMetrics metrics = PadeMetrics.of(truth.transfer().substitute(point), orders);
                largest = Math.max(largest, metrics.error(truth.at(point).orElseThrow()));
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
