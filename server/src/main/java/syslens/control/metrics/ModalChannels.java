package syslens.control.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.control.large.ModalForm;
import syslens.control.metrics.waveform.StepResponse;
import syslens.math.Budget;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.ComplexEnclosure;
import syslens.math.dense.Diagonalisation;

/** The poles of a large model and the residues of each channel at them, in doubles with estimated errors. */
final class ModalChannels {
    /** A mode with less than this share of a channel's residues is taken to be hidden from it. */
    private static final double HIDDEN = 1e-12;

    private static final double ROUNDING = 0x1p-50;

    private final Diagonalisation basis;
    private final double[] poleErrors;
    private final ComplexEnclosure inputs;
    private final ComplexEnclosure outputs;
    private final boolean discrete;

    ModalChannels(ModalForm form, boolean discrete) {
        this.discrete = discrete;
        basis = form.basis();
        poleErrors = basis.coupling();
        inputs = form.inputs();
        outputs = form.outputs();
    }

    /** How far a pole is inside the stable region; negative outside it. */
    private double decay(int mode) {
        return discrete ? 1 - Math.hypot(basis.re(mode), basis.im(mode)) : -basis.re(mode);
    }

    private boolean isStable(int mode) {
        return decay(mode) > poleErrors[mode];
    }

    private double weight(int mode, int output, int input) {
        return outputs.magnitude(mode * outputs.columns() + output) * inputs.magnitude(mode * inputs.columns() + input);
    }

    /** The modes that are not stable and that this channel shows. */
    private IntStream lasting(int output, int input) {
        double total = IntStream.range(0, basis.size())
                .mapToDouble(mode -> weight(mode, output, input))
                .sum();
        return IntStream.range(0, basis.size())
                .filter(mode -> !isStable(mode) && weight(mode, output, input) > HIDDEN * total);
    }

    private IntStream lasting() {
        return IntStream.range(0, outputs.columns() * inputs.columns())
                .flatMap(channel -> lasting(channel / inputs.columns(), channel % inputs.columns()));
    }

    boolean isStable() {
        return lasting().findAny().isEmpty();
    }

    /** Whether the channel shows a pole clearly beyond the boundary of stability. */
    boolean grows(int output, int input) {
        return lasting(output, input).anyMatch(mode -> decay(mode) < -poleErrors[mode]);
    }

    /** The lowest angle, in rad/s or rad a sample, of a pole on the boundary of stability that some channel shows. */
    Optional<Real> resonance() {
        return lasting()
                .filter(mode -> decay(mode) >= -poleErrors[mode])
                .mapToObj(mode -> Real.estimate(
                        Math.abs(discrete ? Math.atan2(basis.im(mode), basis.re(mode)) : basis.im(mode)),
                        poleErrors[mode]))
                .min(Real::compareMidpoints);
    }

    /** Empty if the channel does not settle. */
    Optional<StepResponse> step(int output, int input, Real feedthrough) {
        if (lasting(output, input).findAny().isPresent()) {
            return Optional.empty();
        }
        List<Scalar> poles = new ArrayList<>();
        List<Scalar> residues = new ArrayList<>();
        for (int mode = 0; mode < basis.size(); mode++) {
            if (isStable(mode) && basis.im(mode) >= 0) {
                boolean real = basis.partner(mode) == mode;
                poles.add(number(basis.re(mode), basis.im(mode), poleErrors[mode], real));
                residues.add(entry(outputs, mode, output, real).multiply(entry(inputs, mode, input, real)));
            }
        }
        return Optional.of(StepResponse.ofModes(poles, residues, feedthrough, discrete));
    }

    private static Scalar entry(ComplexEnclosure rows, int mode, int column, boolean real) {
        int place = mode * rows.columns() + column;
        return number(
                rows.re()[place], rows.im()[place], rows.radius()[place] + ROUNDING * rows.magnitude(place), real);
    }

    private static Scalar number(double re, double im, double error, boolean real) {
        return Scalar.of(Real.estimate(re, error), real ? Real.ZERO : Real.estimate(im, error));
    }

    /**
     * The energy of the impulse responses of the stable modes. In modal coordinates the Gramian is known entry by entry, so
     * this is the sum over all pairs of {@code (c_k . c_l)(b_k . b_l)} over {@code -p_k - p_l}, or over {@code 1 - p_k p_l}.
     */
    Real energy() {
        int[] modes = IntStream.range(0, basis.size()).filter(this::isStable).toArray();
        double sum = 0;
        double error = 0;
        for (int k : modes) {
            Budget.check();
            for (int l : modes) {
                double[] left = dot(outputs, k, l);
                double[] right = dot(inputs, k, l);
                double topRe = left[0] * right[0] - left[1] * right[1];
                double topIm = left[0] * right[1] + left[1] * right[0];
                double re = discrete
                        ? 1 - basis.re(k) * basis.re(l) + basis.im(k) * basis.im(l)
                        : -basis.re(k) - basis.re(l);
                double im =
                        discrete ? -basis.re(k) * basis.im(l) - basis.im(k) * basis.re(l) : -basis.im(k) - basis.im(l);
                double size = Math.sqrt(re * re + im * im);
                sum += (topRe * re + topIm * im) / size / size;
                double shift = ROUNDING + (poleErrors[k] + poleErrors[l]) / size;
                double leftSize = Math.abs(left[0]) + Math.abs(left[1]);
                double rightSize = Math.abs(right[0]) + Math.abs(right[1]);
                error += (leftSize * rightSize * shift + leftSize * right[2] + left[2] * rightSize) / size;
            }
        }
        return Real.estimate(Math.max(sum, 0), error);
    }

    /** The product of two rows without conjugation: its real part, its imaginary part and its error. */
    private static double[] dot(ComplexEnclosure rows, int first, int second) {
        double[] product = new double[3];
        for (int column = 0; column < rows.columns(); column++) {
            int a = first * rows.columns() + column;
            int b = second * rows.columns() + column;
            product[0] += rows.re()[a] * rows.re()[b] - rows.im()[a] * rows.im()[b];
            product[1] += rows.re()[a] * rows.im()[b] + rows.im()[a] * rows.re()[b];
            product[2] += 2 * rows.radius()[a] * (Math.abs(rows.re()[b]) + Math.abs(rows.im()[b]));
        }
        return product;
    }

    /** The distance from a point of the plane to the nearest pole. */
    double distanceToPoles(double re, double im) {
        double least = Double.POSITIVE_INFINITY;
        for (int mode = 0; mode < basis.size(); mode++) {
            least = Math.min(least, Math.max(Math.abs(re - basis.re(mode)), Math.abs(im - basis.im(mode))));
        }
        return least;
    }

    /** A frequency beyond which the strictly proper part of the first channel only falls, and is below one. */
    double reach() {
        return IntStream.range(0, basis.size())
                .mapToDouble(mode -> Math.hypot(basis.re(mode), basis.im(mode)) + basis.size() * weight(mode, 0, 0))
                .max()
                .orElse(1);
    }
}
