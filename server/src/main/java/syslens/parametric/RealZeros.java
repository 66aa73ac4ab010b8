package syslens.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.RealRoots;
import syslens.math.ball.Root;
import syslens.math.ball.Roots;
import syslens.math.exact.RationalPolynomial;

/**
 * The real zeros of a polynomial whose coefficients may be enclosures.
 *
 * @param trust estimated if the enclosures leave open the degree, or whether a cluster of roots is real
 */
record RealZeros(List<Real> values, Trust trust) {
    static final RealZeros NONE = new RealZeros(List.of(), Trust.EXACT);

    /** A polynomial that is zero has none. */
    static RealZeros of(Polynomial polynomial) {
        Optional<RationalPolynomial> exact = polynomial.exact();
        if (exact.isPresent()) {
            return polynomial.degree() < 1 ? NONE : new RealZeros(RealRoots.of(exact.get()), Trust.EXACT);
        }
        int degree = polynomial.degree();
        while (degree >= 0 && polynomial.coefficient(degree).containsZero()) {
            degree--;
        }
        Trust trust = degree == polynomial.degree() ? polynomial.trust() : Trust.ESTIMATED;
        List<Real> values = new ArrayList<>();
        for (Root root : degree < 1 ? List.<Root>of() : Roots.of(Polynomial.of(degree, polynomial::coefficient))) {
            if (root.value().im().containsZero()) {
                values.add(root.value().re());
                trust = root.value().isReal() ? trust : Trust.ESTIMATED;
            }
        }
        return new RealZeros(values, trust);
    }
}
