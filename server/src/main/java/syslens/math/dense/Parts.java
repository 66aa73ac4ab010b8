package syslens.math.dense;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import syslens.math.Budget;
import syslens.math.ball.Scalar;

/** A list of complex enclosures in primitive arrays. The imaginary part is absent where it is exactly zero. */
record Parts(Doubles re, @Nullable Doubles im) {
    static Parts zeros(int size, boolean real) {
        return new Parts(new Doubles(size), real ? null : new Doubles(size));
    }

    static Parts of(int size, IntFunction<Scalar> entries) {
        Doubles re = new Doubles(size);
        Doubles im = null;
        for (int k = 0; k < size; k++) {
            Budget.check();
            Scalar entry = entries.apply(k);
            re.set(k, entry.re());
            if (!entry.isReal()) {
                if (im == null) {
                    im = new Doubles(size);
                }
                im.set(k, entry.im());
            }
        }
        return new Parts(re, im);
    }

    Scalar get(int k) {
        return im == null ? Scalar.of(re.real(k)) : Scalar.of(re.real(k), im.real(k));
    }

    boolean isFinite() {
        return re.isFinite() && (im == null || im.isFinite());
    }

    boolean hasRadius() {
        return re.hasRadius() || (im != null && im.hasRadius());
    }

    /** At least the modulus of number k. */
    double magnitude(int k) {
        return im == null ? re.magnitude(k) : hypotenuse(re.magnitude(k), im.magnitude(k));
    }

    /** At least the distance in the plane from number k's midpoint to any member. */
    double radius(int k) {
        return im == null ? re.radius(k) : hypotenuse(re.radius(k), im.radius(k));
    }

    double largest() {
        double largest = 0;
        for (int k = 0; k < re.size(); k++) {
            largest = Math.max(largest, magnitude(k));
        }
        return largest;
    }

    double largestRadius() {
        double largest = 0;
        for (int k = 0; k < re.size(); k++) {
            largest = Math.max(largest, radius(k));
        }
        return largest;
    }

    private static double hypotenuse(double first, double second) {
        double sum = first + second;
        return Doubles.up(sum > 1e-100 && sum < 1e100 ? Math.sqrt(first * first + second * second) : sum);
    }

    /** Applies a real-linear map to both parts. */
    Parts map(UnaryOperator<Doubles> change) {
        return new Parts(change.apply(re), im == null ? null : change.apply(im));
    }

    /** Copies {@code other[j]} to number k; this list must be complex if the other is. */
    void set(int k, Parts other, int j) {
        re.set(k, other.re.high(j), other.re.low(j), other.re.radius(j));
        if (im != null && other.im != null) {
            im.set(k, other.im.high(j), other.im.low(j), other.im.radius(j));
        }
    }

    /** Adds {@code sign * other[j]} to number k; this list must be complex if the other is. */
    void add(int k, double sign, Parts other, int j) {
        re.add(k, sign * other.re.high(j), sign * other.re.low(j), other.re.radius(j));
        if (im != null && other.im != null) {
            im.add(k, sign * other.im.high(j), sign * other.im.low(j), other.im.radius(j));
        }
    }

    /** Adds {@code left[i] * right[j]} to number k; this list must be complex if either factor is. */
    void addProduct(int k, Parts left, int i, Parts right, int j) {
        re.addProduct(k, 1, left.re, i, right.re, j);
        if (im == null) {
            return;
        }
        if (left.im != null) {
            im.addProduct(k, 1, left.im, i, right.re, j);
        }
        if (right.im != null) {
            im.addProduct(k, 1, left.re, i, right.im, j);
        }
        if (left.im != null && right.im != null) {
            re.addProduct(k, -1, left.im, i, right.im, j);
        }
    }
}
