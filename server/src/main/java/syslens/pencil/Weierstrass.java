package syslens.pencil;

import java.util.ArrayList;
import java.util.List;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.dense.Matrix;

/**
 * A regular pencil split into its finite and infinite parts, without Jordan forms, so that exact matrices stay exact:
 * [S1; S2] (sE - A) [V W] = diag(sI - J, sN - I) with N nilpotent. V and W span the limits of the Wong sequences, and
 * [S1; S2] is the inverse of [EV AW] (Berger, Ilchmann and Trenn, Linear Algebra Appl. 436, 2012). It follows that
 * (sE - A)^-1 = V (sI - J)^-1 S1 - sum s^k W N^k S2.
 *
 * @param trust of the ranks that were decided; where they are estimated, so are V and W
 */
public record Weierstrass(Part finite, Part infinite, int index, Trust trust) {
    /** V, J and S1, or W, N and S2. */
    public record Part(Matrix states, Matrix dynamics, Matrix equations) {}

    /** Refuses a singular pencil. */
    public static Weierstrass of(Pencil pencil) {
        if (FloatingPencil.suits(pencil)) {
            return FloatingPencil.of(pencil).split();
        }
        Matrix e = pencil.e();
        Matrix a = pencil.a();
        int n = a.rows();
        Staircase right = Staircase.of(e, a);
        Pencil.Form form = right.form(pencil);
        if (!form.regular()) {
            throw Singularity.of(pencil);
        }
        if (form.index() == 0) {
            Matrix inverse = e.isIdentity() ? e : Inverses.of(e);
            Part finite = new Part(Matrix.identity(n), e.isIdentity() ? a : inverse.multiply(a), inverse);
            return new Weierstrass(
                    finite, new Part(Matrix.zeros(n, 0), Matrix.zeros(0, 0), Matrix.zeros(0, n)), 0, form.trust());
        }
        Staircase left = Staircase.of(e.transpose(), a.transpose());
        Matrix v = right.basis();
        Matrix u = left.basis().transpose();
        NullSpace fast = NullSpace.of(u.multiply(e));
        NullSpace algebraic = NullSpace.of(e.multiply(v).transpose());
        Trust trust = form.trust().and(left.trust()).and(fast.trust()).and(algebraic.trust());
        Matrix w = fast.basis();
        Matrix y = algebraic.basis().transpose();
        if (u.rows() != v.columns() || v.columns() + w.columns() != n || y.rows() != w.columns()) {
            throw new MathException(
                    "undecided-structure",
                    "The entries are not known closely enough to tell the algebraic states from the dynamic ones.");
        }
        // Two small inverses, not one of [EV AW], so that zeros of the structure stay exact among enclosures.
        Matrix first = Inverses.of(u.multiply(e).multiply(v)).multiply(u);
        Matrix second = Inverses.of(y.multiply(a).multiply(w)).multiply(y);
        return new Weierstrass(
                new Part(doubted(v, trust), first.multiply(a.multiply(v)), first),
                new Part(doubted(w, trust), second.multiply(e.multiply(w)), second),
                form.index(),
                trust);
    }

    /** The matrix as an estimate if a rank behind it is one; a proven rank takes nothing from an exact entry. */
    static Matrix doubted(Matrix matrix, Trust ranks) {
        return ranks == Trust.ESTIMATED ? matrix.withTrust(ranks) : matrix;
    }

    /** The coefficients of the ascending powers of s in the polynomial part of left (sE - A)^-1 right: index of them. */
    public List<Matrix> polynomialPart(Matrix left, Matrix right) {
        List<Matrix> coefficients = new ArrayList<>();
        Matrix observed = left.multiply(infinite.states).negate();
        Matrix driven = infinite.equations.multiply(right);
        for (int power = 0; power < index; power++) {
            coefficients.add(observed.multiply(driven));
            driven = infinite.dynamics.multiply(driven);
        }
        return coefficients;
    }
}
