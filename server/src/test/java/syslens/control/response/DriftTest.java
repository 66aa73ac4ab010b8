package syslens.control.response;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Real;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.testing.Sys;

/** The bound through the midpoints, against the exact values of members near the edge of the enclosure. */
class DriftTest {
    private static final int SAMPLES = 200;

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void everyMemberIsEnclosed(int side) {
        Sys sys = Sys.run("""
                A = [3.96 -5.8806 3.881196 -0.96059601; eye(3) zeros(3, 1)]
                Z = [1; 0; 0; 0]
                C = [0 0 0 1]
                member = A + %d*0.99e-25*ones(4)""".formatted(side));
        Matrix enclosed = sys.matrix("A").widen(Magnitude.of(1e-25));
        Motion motion = Motion.free(enclosed, sys.matrix("Z"), sys.matrix("C"));

        Matrix value = Trajectory.toDigits(motion, Optional.of(Real.ONE), List.of(Real.of(SAMPLES)), 13)
                .get(0);

        Matrix truth = motion.through(LinearAlgebra.power(sys.matrix("member"), SAMPLES));
        assertTrue(value.get(0, 0).overlaps(truth.get(0, 0)), () -> value + " misses " + truth);
        Magnitude plain = motion.through(LinearAlgebra.power(enclosed, SAMPLES)).bound();
        assertTrue(value.bound().scale(20).isAtMost(plain), () -> value.bound() + " is no better than " + plain);
    }
}
