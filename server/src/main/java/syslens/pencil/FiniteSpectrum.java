package syslens.pencil;

import java.util.Optional;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Roots;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;

/**
 * The points at which a pencil of any shape falls below its normal rank.
 *
 * @param values a column, repeated by multiplicity and sorted by real and then imaginary part
 * @param polynomial a polynomial with just these roots, if the pencil is exact and real
 */
public record FiniteSpectrum(Matrix values, int normalRank, Optional<Polynomial> polynomial) {
    /** The method for roots of an exact polynomial. */
    public static final String ROOT_ISOLATION = "root isolation";

    /** Strips the singular and infinite parts by a {@link Staircase} from each side; what is left is regular. */
    public static Computed<FiniteSpectrum> of(Pencil pencil) {
        if (isRational(pencil) && pencil.a().isSquare() && MultiModularMethod.isPlainlyRegular(pencil)) {
            return ofRational(pencil, pencil.a().rows());
        }
        Staircase rows = Staircase.of(pencil.e(), pencil.a());
        Staircase columns = Staircase.of(rows.e().transpose(), rows.a().transpose());
        int normalRank = rows.form(pencil).normalRank();
        Pencil core = new Pencil(columns.e().transpose(), columns.a().transpose());
        Trust ranks = rows.trust().and(columns.trust());
        if (core.a().isEmpty()) {
            return Computed.by("staircase", new FiniteSpectrum(Matrix.zeros(0, 1), normalRank, Optional.empty()));
        }
        if (isRational(core) && ranks != Trust.ESTIMATED) {
            return ofRational(core, normalRank);
        }
        Matrix standard = core.e().isIdentity() ? core.a() : LinearAlgebra.solve(core.e(), core.a());
        return Eigenvalues.of(standard)
                .map(values -> new FiniteSpectrum(Weierstrass.doubted(values, ranks), normalRank, Optional.empty()));
    }

    /** The roots of a polynomial that is not zero, as the spectrum of a 1x1 matrix. */
    public static Computed<FiniteSpectrum> ofRoots(Polynomial polynomial, int normalRank) {
        Matrix roots = Matrix.column(Roots.repeated(Roots.of(polynomial)));
        Optional<Polynomial> exact = polynomial.exact().map(unused -> polynomial);
        return Computed.by(ROOT_ISOLATION, new FiniteSpectrum(roots, normalRank, exact));
    }

    private static Computed<FiniteSpectrum> ofRational(Pencil regular, int normalRank) {
        Polynomial determinant = ResolventMethod.auto()
                .determinant(FormulaPencil.of(regular, "s"))
                .value()
                .polynomial("s")
                .orElseThrow();
        return ofRoots(determinant, normalRank);
    }

    private static boolean isRational(Pencil pencil) {
        return pencil.e().isExact()
                && pencil.a().isExact()
                && pencil.e().isReal()
                && pencil.a().isReal();
    }
}
