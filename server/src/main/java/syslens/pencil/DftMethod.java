package syslens.pencil;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.ball.Elementary;
import syslens.math.ball.Magnitude;
import syslens.math.ball.Precision;
import syslens.math.ball.Real;
import syslens.math.ball.Scalar;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.math.exact.IntegerMatrix;
import syslens.math.exact.Rational;
import syslens.math.formula.Formula;

/**
 * Samples d(s) = det(sE - A) at the powers of w = exp(2 pi i/(n + 1)) and inverts the discrete Fourier transform (Chen
 * and Sun): alpha_k = sum_j d(w^j) w^(-jk)/(n + 1), in ball arithmetic, at a cost of O(n^4) operations.
 *
 * <p>For exact entries, each alpha_k times the product of the rows' common denominators is a whole number. The
 * precision rises until every enclosure holds just one, which is then the exact coefficient.
 */
public final class DftMethod extends ExpansionMethod {
    private static final int SPARE_BITS = 64;

    /** The enclosures that one precision gives. */
    private record Transform(List<Scalar> nodes, List<Scalar> samples, List<Scalar> alpha) {
        Magnitude radius() {
            return alpha.stream().map(Scalar::radius).reduce(Magnitude.ZERO, Magnitude::max);
        }
    }

    @Override
    public String name() {
        return "dft";
    }

    @Override
    Computed<Expansion> expand(FormulaPencil pencil) {
        Pencil numbers = pencil.numeric()
                .orElseThrow(
                        () -> precondition(
                                "The method dft samples complex numbers, so it cannot keep a parameter. Use vandermonde or faddeev, or subs first."));
        Matrix both = Matrix.horizontal(List.of(numbers.e(), numbers.a()));
        Optional<IntegerMatrix> integers =
                Matrix.horizontal(List.of(both.re(), both.im())).exact().map(IntegerMatrix::byRows);
        if (integers.isEmpty()) {
            Transform transform = transform(numbers);
            return finish(pencil, transform, transform.alpha);
        }
        BigInteger scale = integers.get().scaleProduct(pencil.size());
        int bits = (int) integers.get().minorBits() + 4 * pencil.size() + SPARE_BITS;
        Transform transform = Precision.with(bits, () -> transform(numbers));
        while (transform.radius().log2() + scale.bitLength() > -2) {
            bits *= 2;
            transform = Precision.with(bits, () -> transform(numbers));
        }
        List<Scalar> exact = transform.alpha.stream()
                .map(enclosure -> Scalar.of(nearest(enclosure.re(), scale), nearest(enclosure.im(), scale)))
                .toList();
        return finish(pencil, transform, exact).withDetail("bits", bits);
    }

    private Computed<Expansion> finish(FormulaPencil pencil, Transform transform, List<Scalar> alpha) {
        return withAdjugate(pencil, alpha.stream().map(Formula::of).toList())
                .withDetail("nodes", transform.nodes)
                .withDetail("samples", transform.samples)
                .withDetail("enclosure_radius", transform.radius());
    }

    private static Real nearest(Real enclosure, BigInteger scale) {
        return Real.of(
                Rational.of(enclosure.midpoint().multiply(Rational.of(scale)).round(), scale));
    }

    private static Transform transform(Pencil pencil) {
        int count = pencil.a().rows() + 1;
        boolean real = pencil.e().isReal() && pencil.a().isReal();
        List<Scalar> nodes =
                IntStream.range(0, count).mapToObj(j -> rootOfUnity(j, count)).toList();
        List<Scalar> samples = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            samples.add(
                    real && count - j < j
                            ? samples.get(count - j).conjugate()
                            : LinearAlgebra.determinant(pencil.at(nodes.get(j))));
        }
        List<Scalar> alpha = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Budget.check();
            Scalar sum = Scalar.ZERO;
            for (int j = 0; j < count; j++) {
                sum = sum.add(samples.get(j).multiply(nodes.get(j * k % count).conjugate()));
            }
            alpha.add((real ? Scalar.of(sum.re()) : sum).divide(Real.of(count)));
        }
        return new Transform(nodes, samples, alpha);
    }

    private static Scalar rootOfUnity(int power, int order) {
        return 4 * power % order == 0
                ? Scalar.I.pow(4L * power / order)
                : Elementary.rotation(Elementary.pi().multiply(2L * power).divide(order));
    }
}
