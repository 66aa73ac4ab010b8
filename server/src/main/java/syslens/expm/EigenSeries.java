package syslens.expm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/**
 * The power-series method that Kitamoto compares with Pade's: {@code V(k) exp(L(k) t) V(k)^-1}, with the eigenvalues
 * and eigenvectors expanded about the nominal parameters, up to a total degree in {@code k - k0} and t.
 *
 * <p>Multiplied out, the eigenvectors cancel, and what is left is the Taylor polynomial of {@code exp(A(k) t)} of that
 * total degree. It is formed in that way, which is exact and holds for repeated eigenvalues too. The series of the
 * eigenvalues themselves, where they exist, are in the details.
 */
public record EigenSeries(int degree) implements ExponentialMethod {
    /** Scales every {@code k - k0}, so that its powers sort the terms by total degree. No user can name it. */
    private static final String ORDER = "#order";

    public EigenSeries {
        if (degree < 0) {
            throw new IllegalArgumentException("The degree cannot be negative");
        }
    }

    @Override
    public String name() {
        return "eigenseries";
    }

    @Override
    public boolean keepsParameters() {
        return true;
    }

    /** With no parameters, only the series in time is left. */
    @Override
    public Computed<Matrix> apply(Matrix matrix, int digits) {
        Exponential.requireSquare(matrix.rows(), matrix.columns());
        Polynomial series = Polynomial.of(Taylor.polynomial(degree));
        int working = TrueError.workingDigits(digits);
        Computed<Matrix> value = Refinement.of(
                matrix,
                working,
                0,
                () -> account(MatrixPolynomials.evaluate(series, MatrixPolynomials.rounded(matrix))));
        return TrueError.around(value, matrix, working);
    }

    @Override
    public Computed<FormulaMatrix> formula(FormulaMatrix matrix, Domain domain, int digits) {
        Exponential.requireSquare(matrix.rows(), matrix.columns());
        Flow flow = Flow.of(matrix, domain);
        Computed<FormulaMatrix> result =
                account(flow.at(series(flow.a(), domain))).withDetail("about", domain.nominals());
        List<List<Scalar>> eigenvalues = EigenvalueSeries.of(flow.a(), domain, degree);
        return FormulaSampling.measure(
                eigenvalues.isEmpty() ? result : result.withDetail("eigenvalue_series", eigenvalues), matrix, domain);
    }

    private FormulaMatrix series(FormulaMatrix a, Domain domain) {
        List<FormulaMatrix> parts = homogeneousParts(a, domain);
        FormulaMatrix zero = FormulaMatrix.zeros(a.rows(), a.rows());
        FormulaMatrix sum = FormulaMatrix.identity(a.rows());
        List<FormulaMatrix> term = List.of(sum);
        for (int power = 1; power <= degree; power++) {
            List<FormulaMatrix> next = new ArrayList<>();
            for (int order = 0; order <= degree - power; order++) {
                Budget.check();
                FormulaMatrix part = zero;
                for (int earlier = Math.max(0, order - parts.size() + 1);
                        earlier <= Math.min(order, term.size() - 1);
                        earlier++) {
                    part = part.add(term.get(earlier).multiply(parts.get(order - earlier)));
                }
                next.add(part.divide(Formula.of(power)));
            }
            term = next;
            sum = sum.add(term.stream().reduce(zero, FormulaMatrix::add).multiply(Flow.T.pow(power)));
        }
        return sum;
    }

    /** The terms of the Taylor series of A about the nominal parameters, by total degree. */
    private List<FormulaMatrix> homogeneousParts(FormulaMatrix a, Domain domain) {
        Map<String, Formula> scaled = new HashMap<>();
        domain.nominals().forEach((symbol, nominal) -> {
            Formula center = Formula.of(Scalar.of(nominal));
            scaled.put(
                    symbol,
                    center.add(Formula.symbol(ORDER)
                            .multiply(Formula.symbol(symbol).subtract(center))));
        });
        List<FormulaMatrix> parts = new ArrayList<>();
        FormulaMatrix derivative = a.substitute(scaled);
        while (parts.size() < degree && !derivative.isZero()) {
            parts.add(derivative.substitute(Map.of(ORDER, Formula.ZERO)));
            derivative = derivative.derivative(ORDER).divide(Formula.of(parts.size()));
        }
        return parts;
    }

    private <T> Computed<T> account(T value) {
        return Computed.by(name(), value).withDetail("degree", degree);
    }
}
