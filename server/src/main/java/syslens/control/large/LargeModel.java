package syslens.control.large;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import syslens.control.Finding;
import syslens.control.LinearSystem;
import syslens.control.NumericSystem;
import syslens.control.Poles;
import syslens.control.SlowFast;
import syslens.control.StateSpace;
import syslens.control.Structure;
import syslens.expm.auto.AutoExponential;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.pencil.FloatingPencil;
import syslens.pencil.Pencil;

/** A real state-space system that is too costly for exact arithmetic. Each question refuses a singular pencil. */
public final class LargeModel {
    /** Up to this many digits, a quick method may stand in for a sharper one. */
    public static final int USUAL_DIGITS = 13;

    private final NumericSystem system;
    private final FloatingPencil pencil;

    private LargeModel(NumericSystem system) {
        this.system = system;
        this.pencil = FloatingPencil.of(system.pencil());
    }

    /** The system as a large model, if its cost calls for that. */
    public static Optional<LargeModel> of(LinearSystem system) {
        return system instanceof StateSpace && system.symbols().isEmpty() && suits(system.numeric())
                ? Optional.of(of(system.numeric()))
                : Optional.empty();
    }

    /** A system that {@link #suits} this path. */
    public static LargeModel of(NumericSystem system) {
        return new LargeModel(system);
    }

    public static boolean suits(NumericSystem system) {
        return FloatingPencil.suits(system.pencil())
                && Stream.of(system.b(), system.c(), system.d(), system.x0()).allMatch(FloatingPencil::isFit);
    }

    public NumericSystem system() {
        return system;
    }

    /** Whether E is proven invertible, so that results can be certified. */
    public boolean isOrdinary() {
        return pencil.isOrdinary();
    }

    public Computed<Poles> poles() {
        return doubted(pencil.eigenvalues().map(values -> Poles.ofValues(values, system.isDiscrete())));
    }

    /** The invariant zeros as a sorted column, with the normal rank of the transfer matrix. */
    public InvariantZeros zeros() {
        system.pencil().regularForm();
        return InvariantZeros.of(system);
    }

    /** The transfer matrix at each point, to nine digits or more where floating point can. Refuses a pole. */
    public Computed<List<Matrix>> at(List<Scalar> points) {
        return at(points, USUAL_DIGITS);
    }

    /** The same, sooner if few digits are needed, and with a warning if more than usual are out of reach. */
    public Computed<List<Matrix>> at(List<Scalar> points, int digits) {
        return checked(new Sweep(this, digits).at(points), digits);
    }

    /** The result, with a warning if more digits than usual were asked for and its bound falls short of them. */
    public static Computed<List<Matrix>> checked(Computed<List<Matrix>> result, int digits) {
        return digits <= USUAL_DIGITS || hasDigits(result.value(), Math.pow(10, -digits))
                ? result
                : result.withCaveat(
                        AutoExponential.DIGITS_NOT_PROVEN,
                        "This model is too large for " + digits + " digits: it is computed in floating point.");
    }

    /** Whether every bound is at most this share of the largest entry of all. */
    public static boolean hasDigits(List<Matrix> values, double tolerance) {
        Magnitude largest = values.stream().map(Matrix::largest).reduce(Magnitude.ZERO, Magnitude::max);
        return values.stream().allMatch(value -> value.bound().isAtMost(largest.multiply(tolerance)));
    }

    /** The relative bound with which a quick method is accepted. Bounds exceed errors by a digit or two. */
    public static double tolerance(int digits) {
        return Math.max(1e-9, Math.pow(10, 2 - digits));
    }

    /** The strictly proper part as a sum over its modes, unless it is defective within rounding. */
    public Optional<ModalForm> modes() {
        return pencil.modes().map(basis -> {
            if (isOrdinary()) {
                Matrix charge = system.e().multiply(system.x0());
                return new ModalForm(basis, system.b(), system.c(), charge);
            }
            NumericSystem slow = SlowFast.of(system).slow();
            return new ModalForm(basis, slow.b(), slow.c(), slow.x0());
        });
    }

    /** The coefficients of the polynomial part of the transfer matrix, from D's place up. */
    public List<Matrix> polynomialPart() {
        if (isOrdinary()) {
            return List.of(system.d());
        }
        SlowFast split = SlowFast.of(system);
        return Stream.concat(Stream.of(split.slow().d()), split.derivatives().stream())
                .toList();
    }

    /** The structure, for a singular pencil too. */
    public Computed<Structure> structure() {
        Pencil.Form form = pencil.form();
        String method = "floating-point staircase";
        if (!form.regular()) {
            return Computed.by(method, new Structure(form, Optional.empty()))
                    .withDetail("why_singular", pencil.singularity().getMessage());
        }
        Finding proper = isOrdinary()
                ? new Finding(true, form.trust())
                : SlowFast.of(system).proper();
        Optional<ModalForm> modes = modes().filter(ModalForm::isWellSeparated);
        boolean controllable = modes.map(ModalForm::isControllable)
                .orElseGet(() -> InvariantZeros.reachesAll(system.e(), system.a(), system.b()));
        boolean observable = modes.map(ModalForm::isObservable)
                .orElseGet(() -> InvariantZeros.reachesAll(
                        system.e().transpose(),
                        system.a().transpose(),
                        system.c().transpose()));
        Structure.Dynamics dynamics = new Structure.Dynamics(
                proper,
                poles().value().stable(),
                new Finding(controllable, Trust.ESTIMATED),
                new Finding(observable, Trust.ESTIMATED));
        return doubted(Computed.by(method, new Structure(form, Optional.of(dynamics))));
    }

    private <T> Computed<T> doubted(Computed<T> result) {
        Optional<Caveat> doubt = pencil.doubt();
        return doubt.isPresent()
                ? result.withCaveat(doubt.get().code(), doubt.get().message())
                : result;
    }
}
