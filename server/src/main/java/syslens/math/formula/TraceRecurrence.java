package syslens.math.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import syslens.math.Budget;

/**
 * The Faddeev-LeVerrier recurrence {@code B_0 = I}, {@code c_k = -tr(A B_(k-1))/k}, {@code B_k = A B_(k-1) + c_k I},
 * which gives {@code det(xI - A) = sum c_k x^(n-k)} and {@code adj(xI - A) = sum B_k x^(n-1-k)}. It takes O(n^4)
 * products and divides by whole numbers only, so it serves enclosures and closed forms.
 */
final class TraceRecurrence {
    private final int size;
    private final List<Formula> coefficients = new ArrayList<>(List.of(Formula.ONE));

    /** Plain arrays keep enclosures at the working precision, which the cancellation here needs. */
    private final List<Formula[][]> adjugates = new ArrayList<>();

    private TraceRecurrence(FormulaMatrix matrix) {
        size = matrix.rows();
        List<List<Formula>> rows = Cramer.rows(matrix);
        Formula[][] current = new Formula[size][size];
        for (int i = 0; i < size * size; i++) {
            current[i / size][i % size] = i / size == i % size ? Formula.ONE : Formula.ZERO;
        }
        for (int k = 1; k <= size; k++) {
            adjugates.add(current);
            Formula[][] next = product(rows, current);
            Formula coefficient = sum(size, i -> next[i][i]).divide(Formula.of(-k));
            coefficients.add(coefficient);
            for (int i = 0; i < size; i++) {
                next[i][i] = next[i][i].add(coefficient);
            }
            current = next;
        }
    }

    /** A matrix {@code xI - A} is taken apart, which keeps {@code x} out of the recurrence; any other is {@code 0I - A}. */
    static Cramer solve(FormulaMatrix matrix, FormulaMatrix right) {
        for (String symbol : matrix.symbols()) {
            if (matrix.entries().allMatch(entry -> entry.isPolynomialIn(symbol))
                    && matrix.derivative(symbol).isIdentity()) {
                FormulaMatrix constant = matrix.map(entry -> entry.substitute(symbol, Formula.ZERO));
                return new TraceRecurrence(constant.negate()).at(Formula.symbol(symbol), right);
            }
        }
        return new TraceRecurrence(matrix.negate()).at(Formula.ZERO, right);
    }

    private Cramer at(Formula x, FormulaMatrix right) {
        List<Formula> powers = IntStream.rangeClosed(0, size)
                .mapToObj(k -> k == size ? Formula.ONE : x.pow(size - k))
                .toList();
        return new Cramer(
                sum(size + 1, k -> coefficients.get(k).multiply(powers.get(k))),
                FormulaMatrix.of(
                        size,
                        right.columns(),
                        (i, j) -> sum(
                                size,
                                k -> sum(size, m -> adjugates.get(k)[i][m].multiply(right.get(m, j)))
                                        .multiply(powers.get(k + 1)))));
    }

    private Formula[][] product(List<List<Formula>> left, Formula[][] right) {
        Formula[][] product = new Formula[size][size];
        for (int place = 0; place < size * size; place++) {
            Budget.check();
            List<Formula> row = left.get(place / size);
            int column = place % size;
            product[place / size][column] = sum(size, m -> row.get(m).multiply(right[m][column]));
        }
        return product;
    }

    private static Formula sum(int count, IntFunction<Formula> term) {
        return Formula.sum(IntStream.range(0, count).mapToObj(term).toList());
    }
}
