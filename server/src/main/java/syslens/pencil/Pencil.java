package syslens.pencil;

import java.util.List;
import syslens.math.MathException;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;

/** The matrix sE - A for numeric E and A of one shape, which need not be square. */
public record Pencil(Matrix e, Matrix a) {
    /**
     * What Kronecker's form says about a pencil, apart from its finite eigenvalues.
     *
     * @param regular whether it is square with a determinant that is not zero for every s
     * @param normalRank its rank for all but finitely many s
     * @param infiniteBlocks the sizes of its Jordan blocks at infinity, largest first; none unless it is regular
     * @param trust estimated if a rank rests on enclosures that only may be zero
     */
    public record Form(boolean regular, int normalRank, List<Integer> infiniteBlocks, Trust trust) {
        /** For a regular pencil, the number of finite eigenvalues: the degree of its determinant. */
        public int finiteCount() {
            return normalRank
                    - infiniteBlocks.stream().mapToInt(Integer::intValue).sum();
        }

        /** The size of the largest block at infinity: 0 if E is invertible. */
        public int index() {
            return infiniteBlocks.isEmpty() ? 0 : infiniteBlocks.get(0);
        }
    }

    public Pencil {
        requireSameShape(e.shape(), a.shape());
    }

    /** The pencil sI - A. */
    public static Pencil of(Matrix a) {
        return new Pencil(Matrix.identity(a.rows()), a);
    }

    static void requireSameShape(String ofE, String ofA) {
        if (!ofE.equals(ofA)) {
            throw new MathException(
                    "shape-mismatch", "E is " + ofE + " and A is " + ofA + ", but they need the same shape.");
        }
    }

    public Matrix at(Scalar point) {
        return e.multiply(point).subtract(a);
    }

    /** det(sE - A), which a singular pencil refuses. */
    public Polynomial determinant() {
        return ResolventMethod.auto()
                .determinant(FormulaPencil.of(this, "s"))
                .value()
                .polynomial("s")
                .orElseThrow();
    }

    public Form form() {
        return FloatingPencil.suits(this)
                ? FloatingPencil.of(this).form()
                : Staircase.of(e, a).form(this);
    }

    /** The form of a regular pencil; a singular one is refused. */
    public Form regularForm() {
        Form form = form();
        if (!form.regular()) {
            throw singularity();
        }
        return form;
    }

    /** The error for this pencil, known to be singular, which names its dependent equations and undetermined states. */
    public MathException singularity() {
        return FloatingPencil.suits(this) ? FloatingPencil.of(this).singularity() : Singularity.of(this);
    }
}
