package syslens.expm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import syslens.expm.auto.PreciseProduct;
import syslens.math.Budget;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.dense.Norms;
import syslens.math.exact.RationalPolynomial;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** Polynomials of a square matrix, at the working precision, and the polynomials that belong to one. */
final class MatrixPolynomials {
    private MatrixPolynomials() {}

    /** {@code (sI - M)^-1} is the sum of {@code adjugate[k] s^k} over {@code determinant(s)}. */
    record Resolvent(List<Matrix> adjugate, Polynomial determinant) {}

    /** Paterson and Stockmeyer's rule, in about twice the square root of the degree in products. */
    static Matrix evaluate(Polynomial polynomial, Matrix matrix) {
        int length = (int) Math.ceil(Math.sqrt(Math.max(0, polynomial.degree()) + 1.0));
        List<Matrix> powers = new ArrayList<>(List.of(Matrix.identity(matrix.rows()), matrix));
        while (powers.size() <= length) {
            powers.add(PreciseProduct.of(powers.get(powers.size() - 1), matrix));
        }
        Matrix sum = Matrix.zeros(matrix.rows(), matrix.rows());
        for (int first = polynomial.degree() / length * length; first >= 0; first -= length) {
            Matrix shifted = PreciseProduct.of(sum, powers.get(length));
            List<Scalar> weights = IntStream.range(first, first + length)
                    .mapToObj(polynomial::coefficient)
                    .toList();
            sum = Matrix.of(matrix.rows(), matrix.rows(), (i, j) -> {
                Scalar entry = shifted.get(i, j);
                for (int k = 0; k < length; k++) {
                    entry = entry.add(weights.get(k).multiply(powers.get(k).get(i, j)));
                }
                return entry;
            });
        }
        return sum;
    }

    /** Horner's rule on formulas. */
    static FormulaMatrix evaluate(RationalPolynomial polynomial, FormulaMatrix matrix) {
        FormulaMatrix identity = FormulaMatrix.identity(matrix.rows());
        FormulaMatrix sum = FormulaMatrix.zeros(matrix.rows(), matrix.rows());
        for (int power = polynomial.degree(); power >= 0; power--) {
            Budget.check();
            sum = sum.multiply(matrix).add(identity.multiply(Formula.of(polynomial.coefficient(power))));
        }
        return sum;
    }

    /** A positive power, by repeated squaring. */
    static Matrix power(Matrix matrix, long exponent) {
        if (exponent == 1) {
            return matrix;
        }
        Matrix half = power(matrix, exponent / 2);
        Matrix square = PreciseProduct.of(half, half);
        return exponent % 2 == 0 ? square : PreciseProduct.of(square, matrix);
    }

    /** {@code det(sI - M)}, exact for an exact matrix. */
    static Polynomial characteristic(Matrix matrix) {
        return matrix.exact()
                .map(exact -> Polynomial.of(exact.characteristicPolynomial()))
                .orElseGet(() -> resolvent(matrix).determinant());
    }

    /** The recurrence of Faddeev and LeVerrier, which divides by integers only. */
    static Resolvent resolvent(Matrix matrix) {
        int size = matrix.rows();
        Matrix identity = Matrix.identity(size);
        List<Matrix> adjugate = new ArrayList<>();
        List<Scalar> coefficients = new ArrayList<>(List.of(Scalar.ONE));
        Matrix term = identity;
        for (int step = 1; step <= size; step++) {
            adjugate.add(0, term);
            Matrix product = matrix.isExact() ? matrix.multiply(term) : PreciseProduct.of(matrix, term);
            coefficients.add(0, LinearAlgebra.trace(product).divide(Scalar.of(-step)));
            term = product.add(identity.multiply(coefficients.get(0)));
        }
        return new Resolvent(adjugate, Polynomial.of(coefficients));
    }

    /** A polynomial as a detail of a result. */
    static Formula inZ(RationalPolynomial polynomial) {
        return Formula.of(Polynomial.of(polynomial), "z");
    }

    /** An upper bound on the largest sum of absolute values along a row. */
    static Magnitude rowSumNorm(Matrix matrix) {
        return Norms.infinity(matrix).magnitude();
    }

    /** The entries as balls at the working precision, so that fractions do not grow; zeros stay exact. */
    static Matrix rounded(Matrix matrix) {
        return matrix.map(entry -> entry.isZero() ? entry : entry.rounded());
    }
}
