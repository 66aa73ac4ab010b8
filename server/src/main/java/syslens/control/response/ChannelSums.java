package syslens.control.response;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.NumericSystem;
import syslens.control.Refinement;
import syslens.control.TransferFunction;
import syslens.math.Computed;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Laplace;

/**
 * The response of a continuous transfer matrix of high order, as a {@link PoleSum} for each entry of G(s) U(s). Its
 * controller form would be large, and so far from normal that the exponential needs hundreds of extra digits.
 */
final class ChannelSums {
    private static final String METHOD = "partial fractions";

    /** The order is high beyond this for one entry, or beyond the next for all of them. */
    private static final int HIGH_ORDER = 16;

    private static final int HIGH_TOTAL_ORDER = 40;

    private final FormulaMatrix transform;
    private final List<PoleSum> entries;
    private final int bits = Precision.bits();

    /** Computes the response of a system with one input and one output to one of the inputs, working to some digits. */
    @FunctionalInterface
    interface Channel {
        List<Matrix> values(NumericSystem system, int input, int digits);
    }

    private ChannelSums(FormulaMatrix transform, List<PoleSum> entries) {
        this.transform = transform;
        this.entries = entries;
    }

    /** Nothing for any other system, or if poles cannot be told apart. */
    static Optional<ChannelSums> of(LinearSystem system, Input input) {
        if (!(system instanceof TransferFunction transfer) || system.isDiscrete() || !hasHighOrder(transfer)) {
            return Optional.empty();
        }
        FormulaMatrix signal = FormulaMatrix.of(input.kick());
        if (!input.generator().isEmpty()) {
            Motion source = Motion.free(input.generator(), input.start(), input.output());
            signal = signal.add(ClosedForms.transform(source, Optional.empty()));
        }
        return of(transfer.transferMatrix().multiply(signal));
    }

    private static boolean hasHighOrder(TransferFunction system) {
        IntSummaryStatistics orders = system.denominators()
                .entries()
                .distinct()
                .mapToInt(entry -> entry.coefficients(Laplace.FREQUENCY).size() - 1)
                .summaryStatistics();
        return system.symbols().isEmpty() && (orders.getMax() > HIGH_ORDER || orders.getSum() > HIGH_TOTAL_ORDER);
    }

    private static Optional<ChannelSums> of(FormulaMatrix transform) {
        List<PoleSum> entries = new ArrayList<>();
        for (Formula entry : transform.entries().toList()) {
            Optional<PoleSum> sum = PoleSum.of(entry);
            if (sum.isEmpty()) {
                return Optional.empty();
            }
            entries.add(sum.get());
        }
        return Optional.of(new ChannelSums(transform, entries));
    }

    /** The poles of each entry. One that entries share counts as often as in the entry that has it most. */
    List<Scalar> poles() {
        List<Scalar> all = new ArrayList<>();
        for (PoleSum entry : entries) {
            List<Scalar> own = entry.poles();
            own.forEach(all::remove);
            all.addAll(own);
        }
        return all;
    }

    /**
     * The responses to other inputs, by each channel's modes, where this is the response to impulses. Nothing if the
     * system is complex or improper, or if the terms cancel beyond the digits.
     */
    Optional<Computed<List<Matrix>>> convolved(Channel channel, int digits) {
        if (entries.stream().anyMatch(sum -> !sum.real() || sum.impulses().degree() > 0)) {
            return Optional.empty();
        }
        List<Matrix> values = Refinement.toDigits(digits, working -> sharpened().superposed(channel, working));
        return Refinement.fallsShort(values, digits) ? Optional.empty() : Optional.of(Computed.by(METHOD, values));
    }

    private List<Matrix> superposed(Channel channel, int digits) {
        int inputs = transform.columns();
        List<List<Matrix>> shares = IntStream.range(0, entries.size())
                .mapToObj(entry -> channel.values(entries.get(entry).realization(), entry % inputs, digits))
                .toList();
        return IntStream.range(0, shares.get(0).size())
                .mapToObj(k -> Matrix.of(
                        transform.rows(),
                        1,
                        (i, j) -> shares.subList(i * inputs, (i + 1) * inputs).stream()
                                .map(share -> share.get(k).get(0, 0))
                                .reduce(Scalar.ZERO, Scalar::add)))
                .toList();
    }

    /** Enclosures of the values at these times. */
    Computed<List<Matrix>> toDigits(List<Real> times, int digits) {
        List<Matrix> values = Refinement.toDigits(digits, unused -> sharpened().values(times, sum -> sum.at(times)));
        return withImpulses(Refinement.checked(METHOD, values, digits));
    }

    /** The values at these times: estimates for each entry that keeps its digits in doubles, else enclosures. */
    Computed<List<Matrix>> estimated(List<Real> times, int digits) {
        List<Matrix> values = values(times, sum -> sum.estimated(times, digits).orElseGet(() -> sum.at(times)));
        return Refinement.fallsShort(values, digits)
                ? toDigits(times, digits)
                : withImpulses(Computed.by(METHOD, values));
    }

    private ChannelSums sharpened() {
        return Precision.bits() > bits ? of(transform).orElse(this) : this;
    }

    private List<Matrix> values(List<Real> times, Function<PoleSum, List<Scalar>> evaluation) {
        List<List<Scalar>> curves = entries.stream().map(evaluation).toList();
        return matrices(times.size(), curves);
    }

    private Computed<List<Matrix>> withImpulses(Computed<List<Matrix>> result) {
        List<List<Scalar>> weights =
                entries.stream().map(sum -> sum.impulses().coefficients()).toList();
        int count = weights.stream().mapToInt(List::size).max().orElse(0);
        return Responses.withImpulses(result, Motion.withoutTrailingZeros(matrices(count, weights)));
    }

    /** Matrix k holds item k of each entry's list, or zero beyond its end. */
    private List<Matrix> matrices(int count, List<List<Scalar>> lists) {
        return IntStream.range(0, count)
                .mapToObj(k -> Matrix.of(transform.rows(), transform.columns(), (i, j) -> {
                    List<Scalar> items = lists.get(i * transform.columns() + j);
                    return k < items.size() ? items.get(k) : Scalar.ZERO;
                }))
                .toList();
    }
}
