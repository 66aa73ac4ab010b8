package syslens.control.large;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import syslens.control.LinearSystem;
import syslens.control.NumericSystem;
import syslens.control.SlowFast;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Scalar;
import syslens.math.dense.ComplexEnclosure;
import syslens.math.dense.FloatMatrix;
import syslens.math.dense.Kernels;
import syslens.math.dense.Lapack;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Shapes;
import syslens.math.dense.ShiftedSolver;
import syslens.math.formula.Formula;
import syslens.pencil.PointSolve;

/**
 * The transfer matrix of a large model at many points. Each point goes to the first of these that pays and gives it
 * enough digits: a verified dense solution, the sum over the modes, and a sparse factorisation, of the Hessenberg
 * form if the model is dense.
 */
final class Sweep {

    /** Points times the cube of the real size, up to which each of a few points gets its own proof. */
    private static final double QUICK_VERIFIED_WORK = 3e8;

    /** The same for a single point, or for points that nothing else gives well. */
    private static final double MOST_VERIFIED_WORK = 3e9;

    private static final String VERIFIED = "elimination, verified by residual";

    /** Up to this size the modes are worth their cost for the proof alone. */
    private static final int CERTIFIED_STATES = 600;

    private static final int DENSE_STATES = 2_000;
    private static final int FEW_POINTS = 4;

    /** What a diagonalisation and a Hessenberg reduction cost, in complex multiplications for each n^3. */
    private static final double MODAL_WORK = 3;

    private static final double HESSENBERG_WORK = 1;

    private final LargeModel model;
    private final NumericSystem system;
    private final double cube;
    private final int digits;

    /** The share of the largest entry at a point that its bound may reach. */
    private final double tolerance;

    private final Set<String> methods = new TreeSet<>();

    Sweep(LargeModel model, int digits) {
        this.digits = digits;
        this.tolerance = LargeModel.tolerance(digits);
        this.model = model;
        this.system = model.system();
        this.cube = Math.pow(system.states(), 3);
    }

    Computed<List<Matrix>> at(List<Scalar> points) {
        List<Optional<Matrix>> values = new ArrayList<>(Collections.nCopies(points.size(), Optional.empty()));
        if (verifiedWork(points) <= workWorthProofs(points.size())) {
            fill(values, points, VERIFIED, this::verified);
        } else if (system.states() <= DENSE_STATES && modesPay(points.size())) {
            model.modes().ifPresent(modes -> fillFromModes(values, points, modes));
        }
        long open = values.stream().filter(Optional::isEmpty).count();
        if (open > 0) {
            ShiftedSolver solver = new ShiftedSolver(system.e(), system.a());
            if (system.states() <= DENSE_STATES && reductionPays(solver, open)) {
                fill(values, points, "Hessenberg form", hessenberg());
            }
            ShiftedSolver.Ports ports = new ShiftedSolver.Ports(system.b(), system.c());
            fill(
                    values,
                    points,
                    "sparse LU",
                    point -> solver.transfer(point, ports)
                            .map(value -> withPolynomial(value, point, Trust.ESTIMATED, List.of(system.d()))));
            sharpen(values, points);
        }
        List<Matrix> found = IntStream.range(0, points.size())
                .mapToObj(k -> values.get(k).orElseThrow(() -> pole(points.get(k))))
                .toList();
        return Computed.by(methods.isEmpty() ? "sparse LU" : String.join("; ", methods), found);
    }

    private double workWorthProofs(int points) {
        if (digits > LargeModel.USUAL_DIGITS) {
            return MOST_VERIFIED_WORK;
        } else if (points > FEW_POINTS || tolerance > LargeModel.tolerance(LargeModel.USUAL_DIGITS)) {
            return 0;
        }
        return points == 1 ? MOST_VERIFIED_WORK : QUICK_VERIFIED_WORK;
    }

    private double verifiedWork(List<Scalar> points) {
        return points.stream()
                .mapToDouble(point -> point.isReal() ? cube : 8 * cube)
                .sum();
    }

    /** Gives the points that rounding spoils, if they are few, the residuals in higher precision that a proof uses. */
    private void sharpen(List<Optional<Matrix>> values, List<Scalar> points) {
        List<Integer> poor = IntStream.range(0, points.size())
                .filter(k -> values.get(k).filter(this::isGood).isEmpty())
                .boxed()
                .toList();
        if (verifiedWork(poor.stream().map(points::get).toList()) <= MOST_VERIFIED_WORK) {
            for (int k : poor) {
                Magnitude estimate = values.get(k).map(Matrix::bound).orElse(Magnitude.INFINITE);
                verified(points.get(k))
                        .filter(proven -> proven.bound().isAtMost(estimate))
                        .ifPresent(proven -> {
                            values.set(k, Optional.of(proven));
                            methods.add(VERIFIED);
                        });
            }
        }
    }

    private boolean modesPay(int points) {
        return (system.states() <= CERTIFIED_STATES && model.isOrdinary())
                || points * new ShiftedSolver(system.e(), system.a()).work(system.inputs()) > MODAL_WORK * cube;
    }

    private boolean reductionPays(ShiftedSolver solver, long points) {
        double afterwards = Math.pow(system.states(), 2) * (1 + 3 * system.inputs());
        return points * (solver.work(system.inputs()) - 2 * afterwards) > HESSENBERG_WORK * cube;
    }

    private void fill(
            List<Optional<Matrix>> values,
            List<Scalar> points,
            String method,
            Function<Scalar, Optional<Matrix>> solver) {
        int[] open = IntStream.range(0, points.size())
                .filter(k -> values.get(k).isEmpty())
                .toArray();
        Budget budget = Budget.current();
        long work = open.length > 1 ? 100L * open.length * system.states() * system.states() : 0;
        Kernels.forEach(
                open.length, work, k -> values.set(open[k], budget.run(() -> solver.apply(points.get(open[k])))));
        if (IntStream.of(open).anyMatch(k -> values.get(k).isPresent())) {
            methods.add(method);
        }
    }

    private Optional<Matrix> verified(Scalar point) {
        try {
            Matrix states = LinearAlgebra.solve(system.pencil().at(point), system.b());
            return Optional.of(system.c().multiply(states).add(system.d()));
        } catch (MathException refusal) {
            if (!refusal.code().equals(LinearAlgebra.SINGULAR)) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private void fillFromModes(List<Optional<Matrix>> values, List<Scalar> points, ModalForm modes) {
        List<Matrix> polynomial = model.polynomialPart();
        List<ComplexEnclosure> sums = modes.transfer(points);
        for (int k = 0; k < points.size(); k++) {
            if (sums.get(k).isFinite()) {
                values.set(
                        k,
                        Optional.of(withPolynomial(sums.get(k), points.get(k), modes.trust(), polynomial))
                                .filter(this::isGood));
                values.get(k).ifPresent(found -> methods.add(ModalForm.method(modes.trust())));
            }
        }
    }

    private boolean isGood(Matrix value) {
        return value.bound().isAtMost(value.largest().multiply(tolerance));
    }

    /** One orthogonal reduction, after which a point costs n^2 operations (Laub, IEEE Trans. Automat. Control 26, 1981). */
    private Function<Scalar, Optional<Matrix>> hessenberg() {
        NumericSystem slow = SlowFast.of(system).slow();
        Lapack.Hessenberg form = Lapack.hessenberg(FloatMatrix.of(slow.a()));
        Magnitude noise = slow.a().bound().add(Magnitude.of(Math.ulp(form.h().largest())));
        Matrix h = Shapes.band(form.h().estimate(noise.doubleValue()), -1, Integer.MAX_VALUE);
        Matrix q = form.q().estimate(Math.ulp(0.25));
        ShiftedSolver solver = new ShiftedSolver(Matrix.identity(slow.states()), h);
        ShiftedSolver.Ports ports = new ShiftedSolver.Ports(
                q.transpose().multiply(slow.b()), slow.c().multiply(q));
        List<Matrix> polynomial = model.polynomialPart();
        return point -> solver.transfer(point, ports)
                .map(value -> withPolynomial(value, point, Trust.ESTIMATED, polynomial))
                .filter(this::isGood);
    }

    private static Matrix withPolynomial(ComplexEnclosure sum, Scalar point, Trust trust, List<Matrix> polynomial) {
        Trust both = trust.and(point.trust());
        Matrix value = point.isReal() ? sum.toRealMatrix(both) : sum.toMatrix(both);
        for (int power = 0; power < polynomial.size(); power++) {
            if (!polynomial.get(power).isZero()) {
                value = value.add(
                        power == 0 ? polynomial.get(0) : polynomial.get(power).multiply(point.pow(power)));
            }
        }
        return value;
    }

    private MathException pole(Scalar point) {
        if (system.states() <= DENSE_STATES) {
            system.pencil().regularForm();
        }
        return PointSolve.pole(LinearSystem.variableFor(system.sampleTime()), Formula.of(point));
    }
}
