package syslens.math.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import syslens.math.Budget;
import syslens.math.Limits;

/**
 * A sparse polynomial over the integers in numbered variables: non-zero terms in descending lexicographic order.
 * Operands have the same number of variables. The arrays are shared and never changed.
 */
final class Terms {
    static final Terms NONE = new Terms(new int[0][], new BigInteger[0]);

    private final int[][] exponents;
    private final BigInteger[] coefficients;

    Terms(int[][] exponents, BigInteger[] coefficients) {
        this.exponents = exponents;
        this.coefficients = coefficients;
    }

    /** An empty map in the order of terms. */
    static <T> TreeMap<int[], T> orderedMap() {
        return new TreeMap<>((left, right) -> Arrays.compare(right, left));
    }

    /** From an {@link #orderedMap()} without zeros. */
    static Terms of(Map<int[], BigInteger> ordered) {
        return new Terms(
                ordered.keySet().toArray(new int[0][]), ordered.values().toArray(new BigInteger[0]));
    }

    int size() {
        return coefficients.length;
    }

    int[] exponents(int term) {
        return exponents[term];
    }

    BigInteger coefficient(int term) {
        return coefficients[term];
    }

    int degree(int variable) {
        int degree = 0;
        for (int[] term : exponents) {
            degree = Math.max(degree, term[variable]);
        }
        return degree;
    }

    int[] variablesThatOccur() {
        int[] found = new int[exponents[0].length];
        int count = 0;
        for (int variable = 0; variable < found.length; variable++) {
            if (degree(variable) > 0) {
                found[count++] = variable;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The greatest common divisor of the coefficients, with the sign of the first. */
    BigInteger content() {
        BigInteger content = BigInteger.ZERO;
        for (int i = 0; i < size() && !content.equals(BigInteger.ONE); i++) {
            content = Integers.gcd(content, coefficients[i]);
        }
        return coefficients[0].signum() < 0 ? content.negate() : content;
    }

    int largestBitLength() {
        return Arrays.stream(coefficients).mapToInt(BigInteger::bitLength).max().orElse(0);
    }

    Terms multiply(BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? this : mapCoefficients(factor::multiply);
    }

    Terms divide(BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? this : mapCoefficients(value -> value.divide(divisor));
    }

    private Terms mapCoefficients(UnaryOperator<BigInteger> change) {
        BigInteger[] changed = new BigInteger[size()];
        Arrays.setAll(changed, i -> change.apply(coefficients[i]));
        return new Terms(exponents, changed);
    }

    /** Variable {@code i} of the result is variable {@code sources[i]} of this, or absent if that is negative. */
    Terms renumber(int[] sources) {
        int[][] moved = new int[size()][sources.length];
        for (int term = 0; term < size(); term++) {
            for (int i = 0; i < sources.length; i++) {
                moved[term][i] = sources[i] < 0 ? 0 : exponents[term][sources[i]];
            }
        }
        return new Terms(moved, coefficients);
    }

    Terms add(Terms other) {
        int[][] sumExponents = new int[size() + other.size()][];
        BigInteger[] sums = new BigInteger[sumExponents.length];
        int count = 0;
        int left = 0;
        int right = 0;
        while (left < size() || right < other.size()) {
            int order = left == size()
                    ? -1
                    : right == other.size() ? 1 : Arrays.compare(exponents[left], other.exponents[right]);
            sumExponents[count] = order >= 0 ? exponents[left] : other.exponents[right];
            if (order == 0) {
                sums[count] = coefficients[left++].add(other.coefficients[right++]);
            } else {
                sums[count] = order > 0 ? coefficients[left++] : other.coefficients[right++];
            }
            if (sums[count].signum() != 0) {
                count++;
            }
        }
        Limits.require(count, Limits.TERMS, "The number of terms in this formula");
        return new Terms(Arrays.copyOf(sumExponents, count), Arrays.copyOf(sums, count));
    }

    Terms multiply(Terms other) {
        return size() <= other.size() ? multiplyRange(0, size(), other) : other.multiply(this);
    }

    /** A product by one term keeps the order, so the whole product is a merge sort. */
    private Terms multiplyRange(int from, int to, Terms other) {
        if (to - from > 1) {
            Budget.check();
            int middle = (from + to) >>> 1;
            return multiplyRange(from, middle, other).add(multiplyRange(middle, to, other));
        }
        int[][] shifted = new int[other.size()][];
        Arrays.setAll(shifted, i -> combine(other.exponents[i], exponents[from], 1));
        return new Terms(shifted, other.coefficients).multiply(coefficients[from]);
    }

    /** The quotient, if it is a polynomial over the integers. */
    Optional<Terms> divideExactly(Terms divisor) {
        int[] room = new int[divisor.exponents[0].length];
        Arrays.setAll(room, i -> degree(i) - divisor.degree(i));
        TreeMap<int[], BigInteger> remainder = orderedMap();
        for (int i = 0; i < size(); i++) {
            remainder.put(exponents[i], coefficients[i]);
        }
        List<int[]> quotientExponents = new ArrayList<>();
        List<BigInteger> quotients = new ArrayList<>();
        while (!remainder.isEmpty()) {
            Budget.check();
            Map.Entry<int[], BigInteger> leading = remainder.pollFirstEntry();
            int[] shift = combine(leading.getKey(), divisor.exponents[0], -1);
            BigInteger[] division = leading.getValue().divideAndRemainder(divisor.coefficients[0]);
            if (division[1].signum() != 0 || !fits(shift, room)) {
                return Optional.empty();
            }
            quotientExponents.add(shift);
            quotients.add(division[0]);
            BigInteger opposite = division[0].negate();
            for (int i = 1; i < divisor.size(); i++) {
                int[] key = combine(divisor.exponents[i], shift, 1);
                if (remainder
                                .merge(key, opposite.multiply(divisor.coefficients[i]), BigInteger::add)
                                .signum()
                        == 0) {
                    remainder.remove(key);
                }
            }
        }
        return Optional.of(new Terms(quotientExponents.toArray(new int[0][]), quotients.toArray(new BigInteger[0])));
    }

    /** The coefficient of each power of a variable, ascending; its exponent is zero in them. */
    List<Terms> coefficientsOf(int variable) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int power = degree(variable); power >= 0; power--) {
            groups.add(new ArrayList<>());
        }
        for (int term = 0; term < size(); term++) {
            groups.get(exponents[term][variable]).add(term);
        }
        List<Terms> result = new ArrayList<>(Collections.nCopies(groups.size(), NONE));
        for (int power = 0; power < groups.size(); power++) {
            List<Integer> group = groups.get(power);
            int[][] groupExponents = new int[group.size()][];
            BigInteger[] groupCoefficients = new BigInteger[group.size()];
            for (int i = 0; i < group.size(); i++) {
                groupExponents[i] = exponents[group.get(i)].clone();
                groupExponents[i][variable] = 0;
                groupCoefficients[i] = coefficients[group.get(i)];
            }
            result.set(power, new Terms(groupExponents, groupCoefficients));
        }
        return result;
    }

    /** The monomial of highest degree that divides every term of both. */
    Terms commonMonomial(Terms other) {
        int[] least = exponents[0].clone();
        for (Terms terms : List.of(this, other)) {
            for (int[] term : terms.exponents) {
                Arrays.setAll(least, i -> Math.min(least[i], term[i]));
            }
        }
        return new Terms(new int[][] {least}, new BigInteger[] {BigInteger.ONE});
    }

    private static boolean fits(int[] exponents, int[] limits) {
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] < 0 || exponents[i] > limits[i]) {
                return false;
            }
        }
        return true;
    }

    private static int[] combine(int[] left, int[] right, int sign) {
        int[] result = new int[left.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = left[i] + sign * right[i];
        }
        return result;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Terms terms
                && Arrays.equals(coefficients, terms.coefficients)
                && Arrays.deepEquals(exponents, terms.exponents);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(coefficients) + Arrays.deepHashCode(exponents);
    }
}
