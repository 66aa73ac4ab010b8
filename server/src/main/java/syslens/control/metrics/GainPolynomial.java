package syslens.control.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import syslens.control.metrics.FrequencyAxis.Point;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Real;
import syslens.math.ball.Roots;
import syslens.math.ball.Scalar;

/**
 * The polynomial in {@code g} and {@code x} whose roots in {@code g} are the squared singular values of a transfer
 * matrix at the point {@code x} of a {@link FrequencyAxis}: {@code det(g |d|^2 I - N* N)} for {@code G = N / d}.
 *
 * @param coefficients the polynomials in {@code x} that multiply each power of {@code g}, from the lowest
 * @param order the degree that the last coefficient has unless there is a pole at the end of the axis
 */
record GainPolynomial(List<Polynomial> coefficients, int order) {
    /** Requires at least one channel. */
    static GainPolynomial of(List<List<Channel>> channels, FrequencyAxis axis) {
        Polynomial common =
                commonDenominator(channels.stream().flatMap(List::stream).toList());
        List<Polynomial> distinct = channels.stream()
                .flatMap(List::stream)
                .map(Channel::denominator)
                .distinct()
                .toList();
        List<List<Polynomial>> numerators =
                matrix(channels.size(), channels.get(0).size(), (row, column) -> {
                    Channel channel = channels.get(row).get(column);
                    return channel.numerator().multiply(cofactor(channel.denominator(), common, distinct));
                });
        int degree = Math.max(
                common.degree(),
                numerators.stream()
                        .flatMap(List::stream)
                        .mapToInt(Polynomial::degree)
                        .max()
                        .orElse(0));
        Polynomial poles = FrequencyAxis.squaredModulus(axis.inS(common, degree));
        List<Polynomial> invariants = characteristicCoefficients(gram(numerators.stream()
                .map(row -> row.stream().map(entry -> axis.inS(entry, degree)).toList())
                .toList()));
        int size = invariants.size() - 1;
        List<Polynomial> coefficients = IntStream.rangeClosed(0, size)
                .mapToObj(power ->
                        FrequencyAxis.realPart(invariants.get(size - power)).multiply(poles.pow(power)))
                .toList();
        if (size == 1 || !coefficients.stream().allMatch(Polynomial::isExact)) {
            return new GainPolynomial(coefficients, size * degree);
        }
        Polynomial shared = coefficients.stream().reduce(Polynomial.ZERO, Polynomial::gcd);
        return new GainPolynomial(
                coefficients.stream().map(part -> part.quotient(shared)).toList(), size * degree - shared.degree());
    }

    /** The number of singular values. */
    int size() {
        return coefficients.size() - 1;
    }

    /** The polynomial in {@code x} that vanishes wherever some squared singular value equals {@code level}. */
    Polynomial crossing(Real level) {
        Polynomial sum = Polynomial.ZERO;
        for (int power = size(); power >= 0; power--) {
            sum = sum.multiply(Scalar.of(level)).add(coefficients.get(power));
        }
        return sum;
    }

    /** Whether the gain is proven finite at the point. */
    boolean isFiniteAt(Point point) {
        return !point.valueOf(coefficients.get(size()), order).containsZero();
    }

    /** The square of the largest singular value, at a point where it {@linkplain #isFiniteAt is finite}. */
    Real largestAt(Point point) {
        Polynomial inGain = Polynomial.of(size(), power -> Scalar.of(point.valueOf(coefficients.get(power), order)));
        return Roots.of(inGain).stream().map(root -> root.value().re()).reduce(Real.ZERO, Real::max);
    }

    private static Polynomial commonDenominator(List<Channel> channels) {
        boolean exact =
                channels.stream().allMatch(channel -> channel.denominator().isExact());
        return channels.stream()
                .map(Channel::denominator)
                .distinct()
                .reduce(
                        Polynomial.ONE,
                        (common, next) -> common.multiply(exact ? next.quotient(next.gcd(common)) : next));
    }

    private static Polynomial cofactor(Polynomial denominator, Polynomial common, List<Polynomial> distinct) {
        return common.isExact()
                ? common.quotient(denominator)
                : distinct.stream()
                        .filter(other -> !other.equals(denominator))
                        .reduce(Polynomial.ONE, Polynomial::multiply);
    }

    /** {@code N(-s)' N(s)}, or the same for the transpose if that is smaller. */
    private static List<List<Polynomial>> gram(List<List<Polynomial>> entries) {
        int rows = entries.size();
        int columns = entries.get(0).size();
        List<List<Polynomial>> tall = rows >= columns
                ? entries
                : matrix(columns, rows, (row, column) -> entries.get(column).get(row));
        return product(
                matrix(
                        tall.get(0).size(),
                        tall.size(),
                        (row, column) -> tall.get(column).get(row).reflect()),
                tall);
    }

    /** The coefficients of the characteristic polynomial from the highest down, by Faddeev and LeVerrier. */
    private static List<Polynomial> characteristicCoefficients(List<List<Polynomial>> square) {
        int size = square.size();
        List<Polynomial> found = new ArrayList<>(List.of(Polynomial.ONE));
        List<List<Polynomial>> power = square;
        for (int step = 1; step <= size; step++) {
            List<List<Polynomial>> current = power;
            Polynomial coefficient = IntStream.range(0, size)
                    .mapToObj(i -> current.get(i).get(i))
                    .reduce(Polynomial.ZERO, Polynomial::add)
                    .divide(Scalar.of(-step));
            found.add(coefficient);
            if (step < size) {
                power = product(
                        square,
                        matrix(
                                size,
                                size,
                                (i, j) -> current.get(i).get(j).add(i.equals(j) ? coefficient : Polynomial.ZERO)));
            }
        }
        return found;
    }

    private static List<List<Polynomial>> product(List<List<Polynomial>> left, List<List<Polynomial>> right) {
        return matrix(
                left.size(),
                right.get(0).size(),
                (row, column) -> IntStream.range(0, right.size())
                        .mapToObj(
                                k -> left.get(row).get(k).multiply(right.get(k).get(column)))
                        .reduce(Polynomial.ZERO, Polynomial::add));
    }

    private static List<List<Polynomial>> matrix(
            int rows, int columns, BiFunction<Integer, Integer, Polynomial> entry) {
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToObj(column -> entry.apply(row, column))
                        .toList())
                .toList();
    }
}
