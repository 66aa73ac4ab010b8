package syslens.pencil;

import java.util.Optional;
import java.util.Random;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;
import syslens.math.dense.Eigenvalues;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.exact.RationalPolynomial;

/**
 * The points at which a pencil of any shape falls below its normal rank.
 *
 * @param values a column, repeated by multiplicity and sorted by real and then imaginary part
 * @param polynomial a polynomial with just these roots, if the pencil is exact and real
 */
public record FiniteSpectrum(Matrix values, int normalRank, Optional<Polynomial> polynomial) {
    /** The method for roots of an exact polynomial. */
    public static final String ROOT_ISOLATION = "root isolation";

    private static final int MOST_WEIGHT = 100;

    /** Strips the singular and infinite parts by a {@link Staircase} from each side; what is left is regular. */
    public static Computed<FiniteSpectrum> of(Pencil pencil) {
        if (isRational(pencil) && pencil.a().isSquare() && MultiModularMethod.isPlainlyRegular(pencil)) {
            return ofRoots(pencil.determinant(), pencil.a().rows());
        }
        if (isRational(pencil) && !pencil.a().isSquare() && hasCoprimeMinors(pencil)) {
            return none(Math.min(pencil.a().rows(), pencil.a().columns()), Trust.EXACT);
        }
        Staircase rows = Staircase.of(pencil.e(), pencil.a());
        Staircase columns = Staircase.of(rows.e().transpose(), rows.a().transpose());
        int normalRank = rows.form(pencil).normalRank();
        Pencil core = new Pencil(columns.e().transpose(), columns.a().transpose());
        Trust ranks = rows.trust().and(columns.trust());
        if (core.a().isEmpty()) {
            return none(normalRank, ranks);
        }
        if (isRational(core) && ranks != Trust.ESTIMATED) {
            return ofRoots(core.determinant(), normalRank);
        }
        Matrix standard = core.e().isIdentity() ? core.a() : LinearAlgebra.solve(core.e(), core.a());
        return Eigenvalues.of(standard)
                .map(values -> new FiniteSpectrum(Weierstrass.doubted(values, ranks), normalRank, Optional.empty()));
    }

    /**
     * The roots of a polynomial that is not zero, as the spectrum of a 1x1 matrix. Leading coefficients that only may be
     * zero are taken to be, which makes the roots estimates.
     */
    public static Computed<FiniteSpectrum> ofRoots(Polynomial polynomial, int normalRank) {
        Polynomial kept = polynomial.trimmed();
        boolean counted = kept.degree() == polynomial.degree() && polynomial.trust() != Trust.ESTIMATED;
        Matrix roots = Matrix.column(Roots.repeated(Roots.of(kept))).withTrust(counted ? Trust.EXACT : Trust.ESTIMATED);
        Optional<Polynomial> exact = polynomial.exact().map(unused -> polynomial);
        return Computed.by(ROOT_ISOLATION, new FiniteSpectrum(roots, normalRank, exact));
    }

    private static Computed<FiniteSpectrum> none(int normalRank, Trust ranks) {
        return Computed.by(
                "staircase", new FiniteSpectrum(Matrix.zeros(0, 1).withTrust(ranks), normalRank, Optional.empty()));
    }

    /**
     * Proves that an oblong pencil never loses rank, as most do not, where a staircase would be long and its fractions
     * huge. Its eigenvalues are those of any square mixture of its rows too, so two mixtures that share none suffice.
     */
    private static boolean hasCoprimeMinors(Pencil pencil) {
        boolean tall = pencil.a().rows() > pencil.a().columns();
        Matrix e = tall ? pencil.e() : pencil.e().transpose();
        Matrix a = tall ? pencil.a() : pencil.a().transpose();
        Random weights = new Random(1);
        RationalPolynomial common = RationalPolynomial.ZERO;
        for (int mixture = 0; mixture < 2; mixture++) {
            Matrix mix = Matrix.of(
                    a.columns(),
                    a.rows(),
                    (i, j) -> Scalar.of(j >= a.columns() ? weights.nextInt(MOST_WEIGHT) : i == j ? 1 : 0));
            Pencil square = new Pencil(mix.multiply(e), mix.multiply(a));
            if (!isRational(square) || !MultiModularMethod.isPlainlyRegular(square)) {
                return false;
            }
            common = common.gcd(square.determinant().exact().orElseThrow());
        }
        return common.degree() == 0;
    }

    private static boolean isRational(Pencil pencil) {
        return pencil.e().isExact()
                && pencil.a().isExact()
                && pencil.e().isReal()
                && pencil.a().isReal();
    }
}
