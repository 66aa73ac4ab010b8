package syslens.control.design;

import java.util.List;
import java.util.stream.Stream;
import syslens.control.NumericSystem;
import syslens.control.StateSpace;
import syslens.math.MathException;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.formula.FormulaMatrix;

/**
 * The steady-state Kalman filter of {@code x' = A x + B u + G w}, {@code y = C x + D u + H w + v}, from the regulator of the
 * dual system and as far proven as that (Anderson and Moore, Optimal Filtering, 1979).
 *
 * @param estimator from {@code [u; y]} to the estimates of {@code [y; x]}; in discrete time they use the current sample
 * @param gain L, by which the innovation {@code y - C x - D u} drives the estimate
 * @param covariance P, that of the error of the state; in discrete time, before the current sample
 */
public record KalmanFilter(StateSpace estimator, Matrix gain, Matrix covariance) {
    /**
     * The filter of a plant with E = I, whose last inputs are the noise w.
     *
     * @param noise the covariances Q of w, R of v, and N between them
     */
    public static KalmanFilter of(NumericSystem plant, Regulator.Weights noise) {
        // Products of complex factors may be real, so the regulator's own check would not do.
        if (!Stream.of(plant.b(), plant.d(), noise.q(), noise.r(), noise.n()).allMatch(Matrix::isReal)) {
            throw new MathException("not-real", "A Kalman filter needs real matrices.");
        }
        int states = plant.states();
        int outputs = plant.outputs();
        int known = plant.inputs() - noise.q().rows();
        Matrix g = plant.b().block(0, known, states, noise.q().rows());
        Matrix h = plant.d().block(0, known, outputs, noise.q().rows());
        Matrix withMeasured = noise.q().multiply(h.transpose()).add(noise.n());
        Matrix measured = noise.r()
                .add(h.multiply(withMeasured))
                .add(h.multiply(noise.n()).transpose());
        Regulator dual = Regulator.of(
                plant.a().transpose(),
                plant.c().transpose(),
                new Regulator.Weights(
                        g.multiply(noise.q()).multiply(g.transpose()), measured, g.multiply(withMeasured)),
                plant.isDiscrete());
        Matrix gain = dual.gain().transpose();

        // The innovation, as a map from the estimate and from [u; y].
        Matrix direct = plant.d().block(0, 0, outputs, known);
        Matrix fromInputs = Matrix.horizontal(List.of(direct.negate(), Matrix.identity(outputs)));
        Matrix update = Matrix.zeros(outputs + states, outputs);
        if (plant.isDiscrete()) {
            Matrix ofState = dual.cost().multiply(plant.c().transpose());
            Matrix ofOutput = plant.c().multiply(ofState);
            update = LinearAlgebra.rightDivide(
                    Matrix.vertical(List.of(ofOutput.add(h.multiply(withMeasured)), ofState)), ofOutput.add(measured));
        }
        Matrix b = Matrix.horizontal(List.of(plant.b().block(0, 0, states, known), Matrix.zeros(states, outputs)));
        Matrix c = Matrix.vertical(List.of(plant.c(), Matrix.identity(states)));
        Matrix d = Matrix.blockDiagonal(List.of(direct, Matrix.zeros(states, outputs)));
        StateSpace estimator = StateSpace.of(
                FormulaMatrix.of(plant.a().subtract(gain.multiply(plant.c()))),
                FormulaMatrix.of(b.add(gain.multiply(fromInputs))),
                FormulaMatrix.of(c.subtract(update.multiply(plant.c()))),
                FormulaMatrix.of(d.add(update.multiply(fromInputs))),
                plant.sampleTime());
        return new KalmanFilter(estimator, gain, dual.cost());
    }
}
