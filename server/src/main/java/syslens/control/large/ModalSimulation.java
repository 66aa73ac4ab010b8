package syslens.control.large;

import static syslens.math.dense.ErrorFree.UNIT;
import static syslens.math.dense.ErrorFree.roundedUp;

import java.util.List;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.math.dense.ComplexEnclosure;
import syslens.math.dense.Diagonalisation;
import syslens.math.dense.DoubleEnclosure;
import syslens.math.dense.Matrix;

/**
 * Steps a {@link ModalForm} from its initial state through the samples of an input, in n operations for each input,
 * output and sample. Each mode is a disc that a step only turns and scales, so the radii grow no faster than the mode.
 * The remainder F is bounded as in the modal form, from the largest state so far.
 */
public final class ModalSimulation {
    /** Smaller states count as error, which keeps underflow and slow subnormal numbers out of the products. */
    private static final double NEGLIGIBLE = 1e-140;

    private final ModalForm form;
    private final Diagonalisation basis;
    private final DoubleEnclosure pieces;
    private final ComplexEnclosure state;
    private final ComplexEnclosure drive;
    private final ComplexEnclosure results;

    /** The growth that the fastest mode has had, and the length that the state has reached in units of that. */
    private double growth = 1;

    private double reached;

    private ModalSimulation(ModalForm form, Matrix pieces) {
        this.form = form;
        this.basis = form.basis();
        this.pieces = pieces.enclosure();
        this.state = form.start().column(0);
        this.drive = ComplexEnclosure.zeros(basis.size(), 2);
        this.results = ComplexEnclosure.zeros(form.outputs().columns(), pieces.columns());
    }

    /**
     * Encloses the outputs, without feedthrough, in one column for each time; nothing if the bounds fail.
     *
     * @param pieces in each column, the real input at a time above its slope after it
     * @param times rising; in discrete time only their number counts
     */
    public static Optional<Matrix> of(ModalForm form, Matrix pieces, List<Real> times, boolean discrete) {
        Diagonalisation basis = form.basis();
        ModalSimulation simulation = new ModalSimulation(form, pieces);
        double[] leaks = simulation.leaks(
                discrete
                        ? ModeWeights.ofSample(basis, times.size())
                        : ModeWeights.atTime(basis, times.get(times.size() - 1).subtract(times.get(0)), 0));
        List<ModeWeights> weights = discrete ? ModeWeights.ofDiscreteStep(basis) : List.of();
        Real previous = Real.ZERO;
        simulation.observe(0, leaks);
        for (int k = 1; k < times.size(); k++) {
            Budget.check();
            Real step = times.get(k).subtract(times.get(k - 1));
            if (!discrete && (weights.isEmpty() || !step.equals(previous))) {
                weights = ModeWeights.ofStep(basis, step);
                previous = step;
            }
            simulation.advance(k - 1, weights.get(0), weights.get(1), weights.get(2));
            simulation.observe(k, leaks);
        }
        Trust trust = times.stream().map(Real::trust).reduce(form.trust().and(pieces.trust()), Trust::and);
        return Optional.of(simulation.results)
                .filter(ComplexEnclosure::isFinite)
                .map(all -> all.toRealMatrix(trust));
    }

    /** For each output, {@code sum_k |c_ik| g_k r_k / (1 - q)}; infinite if q is not well below 1. */
    private double[] leaks(ModeWeights whole) {
        double[] coupling = basis.coupling();
        double[] leaks = new double[results.rows()];
        double squares = 0;
        for (int k = 0; k < coupling.length; k++) {
            double disturbance = coupling[k] * whole.reach()[k] + NEGLIGIBLE;
            squares += disturbance * disturbance;
            for (int i = 0; i < leaks.length; i++) {
                leaks[i] += disturbance * (form.outputs().magnitude(k * leaks.length + i) + NEGLIGIBLE);
            }
        }
        for (int i = 0; i < leaks.length; i++) {
            leaks[i] *= squares < 0.25 ? 1 / (1 - Math.sqrt(squares)) : Double.POSITIVE_INFINITY;
        }
        return leaks;
    }

    /** Sets the two columns of the drive to b times the input's value, and b times its slope. */
    private void readInput(int sample) {
        ComplexEnclosure b = form.inputs();
        int inputs = b.columns();
        double rounding = (inputs + 2) * UNIT;
        for (int place = 0; place < drive.re().length; place++) {
            double re = 0;
            double im = 0;
            double radius = NEGLIGIBLE;
            for (int j = 0; j < inputs; j++) {
                int entry = place / 2 * inputs + j;
                int piece = (place % 2 * inputs + j) * pieces.columns() + sample;
                double u = pieces.high()[piece];
                re += b.re()[entry] * u;
                im += b.im()[entry] * u;
                radius += b.radius()[entry] * Math.abs(u)
                        + b.magnitude(entry) * (rounding * Math.abs(u) + pieces.radius()[piece]);
            }
            drive.re()[place] = re;
            drive.im()[place] = im;
            drive.radius()[place] = radius;
        }
    }

    /** One step, given the responses of each mode to its own state, to a constant and to a ramp. */
    private void advance(int sample, ModeWeights free, ModeWeights level, ModeWeights slope) {
        readInput(sample);
        double squares = 0;
        for (int k = 0; k < basis.size(); k++) {
            double peak = state.magnitude(k)
                    + level.peak()[k] * drive.magnitude(2 * k)
                    + slope.peak()[k] * drive.magnitude(2 * k + 1);
            squares += peak * peak;
            double re =
                    free.realPart(k, state, k) + level.realPart(k, drive, 2 * k) + slope.realPart(k, drive, 2 * k + 1);
            double im = free.imaginaryPart(k, state, k)
                    + level.imaginaryPart(k, drive, 2 * k)
                    + slope.imaginaryPart(k, drive, 2 * k + 1);
            double radius =
                    free.radius(k, state, k) + level.radius(k, drive, 2 * k) + slope.radius(k, drive, 2 * k + 1);
            state.re()[k] = Math.abs(re) < NEGLIGIBLE ? 0 : re;
            state.im()[k] = Math.abs(im) < NEGLIGIBLE ? 0 : im;
            state.radius()[k] = radius * (1 + 16 * UNIT) + 4 * NEGLIGIBLE;
        }
        reached = Math.max(reached, (Math.sqrt(squares) + NEGLIGIBLE) / growth + Double.MIN_NORMAL);
        growth *= free.growth() * (1 + 4 * UNIT);
    }

    private void observe(int sample, double[] leaks) {
        ComplexEnclosure c = form.outputs();
        double rounding = (basis.size() + 4) * UNIT;
        for (int i = 0; i < leaks.length; i++) {
            double sum = 0;
            double radius = leaks[i] * (growth * reached) + NEGLIGIBLE;
            for (int k = 0, entry = i; k < basis.size(); k++, entry += leaks.length) {
                double size = Math.abs(state.re()[k]) + Math.abs(state.im()[k]);
                sum += c.re()[entry] * state.re()[k] - c.im()[entry] * state.im()[k];
                radius += c.magnitude(entry) * (state.radius()[k] + rounding * size) + c.radius()[entry] * size;
            }
            results.re()[i * results.columns() + sample] = sum;
            results.radius()[i * results.columns() + sample] = roundedUp(radius);
        }
    }
}
