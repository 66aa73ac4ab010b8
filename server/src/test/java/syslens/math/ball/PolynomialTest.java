package syslens.math.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class PolynomialTest {
    private static final Scalar P = Scalar.of(Real.of(1), Real.of(2));
    private static final Scalar Q = Scalar.of(Real.of(-3), Real.of(1));

    private static Polynomial withRoots(Scalar... roots) {
        return Polynomial.withRoots(List.of(roots));
    }

    @Test
    void theComplexGcdHasTheSharedRoots() {
        assertEquals(Polynomial.ONE, withRoots(P, P).gcd(withRoots(Q, Scalar.ONE)));
        assertEquals(withRoots(P, P), withRoots(P, P, P, Q).multiply(Q).gcd(withRoots(P, P, Scalar.ONE)));
        assertEquals(withRoots(P), withRoots(P, P.conjugate()).gcd(withRoots(P, Q)));
    }

    @Test
    void conjugateRootsAreNotShared() {
        assertEquals(withRoots(Q), withRoots(P, Q).gcd(withRoots(P.conjugate(), Q)));
    }
}
