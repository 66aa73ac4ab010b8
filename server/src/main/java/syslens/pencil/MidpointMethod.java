package syslens.pencil;

import java.math.BigInteger;
import java.util.Arrays;
import syslens.math.Computed;
import syslens.math.Trust;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalMatrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * For dense real enclosures, whose radii elimination would blow up: the exact polynomials of the midpoints, widened by
 * what the radii can change.
 *
 * <p>The coefficient of s^k in a determinant with rows s e_i - a_i is a sum of determinants that take k rows from E. Each
 * is linear in every row, so by Hadamard's inequality, rows that move by at most de_i and da_i move it by at most the
 * coefficient of s^k in prod ((|e_i| + de_i) s + |a_i| + da_i) - prod (|e_i| s + |a_i|). A numerator is such a
 * determinant too, bordered by a column of B and a row of C.
 */
final class MidpointMethod implements ResolventMethod {
    /** The Euclidean lengths of a row's midpoints and of its radii, rounded up. */
    private record Length(Magnitude size, Magnitude doubt) {
        static Length of(Matrix matrix, int row) {
            Length length = new Length(Magnitude.ZERO, Magnitude.ZERO);
            for (int j = 0; j < matrix.columns(); j++) {
                length = length.with(matrix.get(row, j), 0);
            }
            return length;
        }

        Length with(Scalar entry, long powerOfTwo) {
            return new Length(
                    size.pow(2).add(entry.magnitude().scale(powerOfTwo).pow(2)).sqrt(),
                    doubt.pow(2).add(entry.radius().scale(powerOfTwo).pow(2)).sqrt());
        }
    }

    /** The coefficients of the second product above, and of the difference, which is built up without cancellation. */
    private record Majorant(Magnitude[] size, Magnitude[] doubt) {
        static Majorant one(int degree) {
            Magnitude[] zeros = new Magnitude[degree + 1];
            Arrays.fill(zeros, Magnitude.ZERO);
            Magnitude[] one = zeros.clone();
            one[0] = Magnitude.ONE;
            return new Majorant(one, zeros);
        }

        Majorant times(Length slope, Length constant) {
            Magnitude[] sizes = new Magnitude[size.length];
            Magnitude[] doubts = new Magnitude[size.length];
            for (int k = 0; k < size.length; k++) {
                sizes[k] =
                        size[k].multiply(constant.size).add(k == 0 ? Magnitude.ZERO : size[k - 1].multiply(slope.size));
                doubts[k] = doubtTimes(k, constant).add(k == 0 ? Magnitude.ZERO : doubtTimes(k - 1, slope));
            }
            return new Majorant(sizes, doubts);
        }

        Magnitude doubtTimes(int power, Length factor) {
            return doubt[power].multiply(factor.size.add(factor.doubt)).add(size[power].multiply(factor.doubt));
        }
    }

    @Override
    public String name() {
        return "multi-modular at the midpoints";
    }

    @Override
    public Computed<Formula> determinant(FormulaPencil pencil) {
        Pencil numbers = pencil.numeric().orElseThrow();
        Pencil.Form form = numbers.regularForm();
        IntegerSystem system = IntegerSystem.of(midpoints(numbers.e()), midpoints(numbers.a()));
        system.requireFeasible(1);
        Majorant majorant = majorant(numbers, Matrix.zeros(pencil.size(), 1), 0);
        BigInteger[] exact = system.minors().determinant();
        Polynomial determinant = Polynomial.of(
                form.finiteCount(),
                k -> enclosure(exact[k], system.determinantScale(), majorant.doubt[k], form.trust()));
        if (!system.isRegularModuloAPrime()
                || determinant.coefficients().stream().allMatch(Scalar::containsZero)) {
            throw pencil.singular();
        }
        return Computed.by(name(), Formula.of(determinant, pencil.variable()));
    }

    @Override
    public Computed<FormulaMatrix> transfer(FormulaPencil pencil, FormulaMatrix b, FormulaMatrix c, FormulaMatrix d) {
        Pencil numbers = pencil.numeric().orElseThrow();
        Matrix inputs = b.numeric().orElseThrow();
        Matrix outputs = c.numeric().orElseThrow();
        IntegerSystem system = new IntegerSystem(
                midpoints(numbers.e()),
                midpoints(numbers.a()),
                midpoints(inputs),
                midpoints(outputs),
                RationalMatrix.zeros(d.rows(), d.columns()));
        system.requireFeasible(1);
        Formula determinant = determinant(pencil).value();
        Pencil.Form form = numbers.form();
        Trust trust = form.trust().and(inputs.trust()).and(outputs.trust());
        BigInteger[][] exact = system.minors().numerators();
        // A numerator is linear in B, which is scaled down so as not to lengthen the rows of A.
        long weight = inputs.isZero() || numbers.a().isZero()
                ? 0
                : Math.round(numbers.a().largest().log2() - inputs.largest().log2()) - 2;
        Majorant[] majorants = new Majorant[d.columns()];
        Arrays.setAll(majorants, j -> majorant(numbers, inputs.block(0, j, pencil.size(), 1), weight));
        return Computed.by(name(), FormulaMatrix.of(d.rows(), d.columns(), (i, j) -> {
            Length border = Length.of(outputs, i);
            Rational scale = system.determinantScale().multiply(system.outputScale(i));
            Polynomial numerator = Polynomial.of(
                    form.finiteCount() + form.index() - 1,
                    k -> enclosure(
                            exact[i * d.columns() + j][k],
                            scale,
                            majorants[j].doubtTimes(k, border).scale(-weight),
                            trust));
            return Formula.of(numerator, pencil.variable())
                    .add(d.get(i, j).multiply(determinant))
                    .divide(determinant);
        }));
    }

    private static Majorant majorant(Pencil pencil, Matrix column, long weight) {
        Majorant product = Majorant.one(column.rows());
        for (int i = 0; i < column.rows(); i++) {
            product = product.times(
                    Length.of(pencil.e(), i), Length.of(pencil.a(), i).with(column.get(i, 0), weight));
        }
        return product;
    }

    private static Scalar enclosure(BigInteger integer, Rational scale, Magnitude radius, Trust trust) {
        Real value = Real.of(scale.multiply(Rational.of(integer))).widen(radius);
        return Scalar.of(trust == Trust.ESTIMATED ? value.withTrust(trust) : value);
    }

    private static RationalMatrix midpoints(Matrix matrix) {
        return RationalMatrix.of(
                matrix.rows(), matrix.columns(), (i, j) -> matrix.get(i, j).re().midpoint());
    }
}
