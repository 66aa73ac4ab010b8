package syslens.eval.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.Value;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.PolynomialDivision;
import syslens.pencil.FiniteSpectrum;
import syslens.pencil.FormulaPencil;
import syslens.pencil.ResolventMethod;

/** Polynomials, as formulas or as MATLAB's rows of coefficients. */
final class PolynomialFunctions {
    private static final String S = PolynomialArgument.DEFAULT_SYMBOL;

    private PolynomialFunctions() {}

    static List<Builtin> all() {
        List<Builtin> all = new ArrayList<>(conversions());
        all.addAll(arithmetic());
        return all;
    }

    private static List<Builtin> conversions() {
        return List.of(
                Builtin.named("coeffs")
                        .signature("coeffs(p)", "coeffs(p, symbol)")
                        .documentation(
                                "The coefficients of a polynomial as a row, highest power first, zeros included.")
                        .example("coeffs(s^3 + 2*s + 5)")
                        .body(call -> PolynomialArgument.row(
                                PolynomialArgument.first(call).ascending())),
                Builtin.named("poly2sym")
                        .signature("poly2sym(row)", "poly2sym(row, symbol)")
                        .documentation(
                                "The polynomial with these coefficients, highest power first; in `s` by default.")
                        .example("poly2sym([1 3 2])")
                        .body(call -> Value.of(PolynomialArgument.of(call.get(0))
                                .formula(call.optional(1)
                                        .map(PolynomialArgument::named)
                                        .orElse(S)))),
                Builtin.named("degree")
                        .signature("degree(p)", "degree(p, symbol)")
                        .documentation("The highest power in a polynomial; -1 for the zero polynomial.")
                        .example("degree((s^2 + 1)^3)")
                        .body(PolynomialFunctions::degree),
                Builtin.named("roots")
                        .signature("roots(p)", "roots(p, symbol)")
                        .documentation("""
                                The roots of a polynomial or of a row of coefficients, each exact or with a proven \
                                bound. They form a column, repeated by multiplicity and sorted by real and then \
                                imaginary part. They are estimates if a leading coefficient only may be zero.""")
                        .example("roots([1 2 5])")
                        .body(call ->
                                Value.of(roots(PolynomialArgument.first(call).numbers(call.get(0))))),
                Builtin.named("poly")
                        .signature("poly(r)", "poly(A)")
                        .documentation("""
                                The row of coefficients of the monic polynomial with the roots `r`, or of the \
                                characteristic polynomial of a square matrix. `charpoly` gives that as a formula.""")
                        .example("poly([-1 -2+1i -2-1i])")
                        .body(PolynomialFunctions::poly));
    }

    private static List<Builtin> arithmetic() {
        return List.of(
                Builtin.named("polyval")
                        .signature("polyval(p, x)")
                        .documentation("The value of a polynomial at each entry of `x`.")
                        .example("polyval([1 3 2], [0 1 2])")
                        .body(PolynomialFunctions::polyval),
                Builtin.named("polyder")
                        .signature("polyder(p)")
                        .documentation("The derivative of a polynomial, as a row or a formula as it was given.")
                        .example("polyder([1 3 2])")
                        .body(PolynomialFunctions::polyder),
                Builtin.named("conv")
                        .signature("conv(p, q)")
                        .documentation("The product of two polynomials, which is the convolution of their rows.")
                        .example("conv([1 1], [1 2])")
                        .body(PolynomialFunctions::conv),
                Builtin.named("deconv")
                        .signature("[q, r] = deconv(b, a)")
                        .documentation("The quotient and remainder of two polynomials, so that `b = conv(a, q) + r`.")
                        .example("[q, r] = deconv([1 3 3], [1 1])")
                        .body(PolynomialFunctions::deconv));
    }

    static Matrix roots(Polynomial polynomial) {
        return FiniteSpectrum.ofRoots(polynomial, 1).value().values();
    }

    private static Value degree(Call call) {
        List<Formula> ascending = PolynomialArgument.first(call).ascending();
        int degree = ascending.size() - 1;
        while (degree >= 0 && ascending.get(degree).isZero()) {
            degree--;
        }
        Formula value = Formula.of(degree);
        return Value.of(degree >= 0 && ascending.get(degree).mayBeZero() ? value.withTrust(Trust.ESTIMATED) : value);
    }

    private static Value poly(Call call) {
        Operand given = call.get(0);
        if (!given.variables().isEmpty()) {
            throw given.expected("a row of roots or a square matrix");
        }
        FormulaMatrix entries = given.formulas();
        if (entries.rows() > 1 && entries.columns() > 1) {
            FormulaPencil pencil = new FormulaPencil(FormulaMatrix.identity(entries.rows()), given.squareFormulas(), S);
            return PolynomialArgument.row(
                    call.account(ResolventMethod.auto().determinant(pencil)).coefficients(S));
        }
        Limits.require((double) entries.rows() * entries.columns(), Limits.DEGREE, "The degree of this polynomial");
        List<Formula> product = List.of(Formula.ONE);
        for (Formula root : entries.entries().toList()) {
            product = convolution(product, List.of(root.negate(), Formula.ONE));
        }
        return PolynomialArgument.row(product);
    }

    private static Value polyval(Call call) {
        List<Formula> ascending = PolynomialArgument.of(call.get(0)).ascending();
        return Value.of(call.get(1).formulas().map(x -> {
            Formula sum = Formula.ZERO;
            for (int power = ascending.size() - 1; power >= 0; power--) {
                sum = sum.multiply(x).add(ascending.get(power));
            }
            return sum;
        }));
    }

    private static Value polyder(Call call) {
        PolynomialArgument polynomial = PolynomialArgument.of(call.get(0));
        List<Formula> derivative = IntStream.range(1, polynomial.ascending().size())
                .mapToObj(power -> polynomial.ascending().get(power).multiply(Formula.of(power)))
                .toList();
        return likeArguments(derivative, polynomial.symbol(), call.get(0));
    }

    private static Value conv(Call call) {
        PolynomialArgument left = PolynomialArgument.of(call.get(0));
        PolynomialArgument right = PolynomialArgument.of(call.get(1));
        return likeArguments(
                convolution(left.ascending(), right.ascending()), sharedSymbol(call, left, right), call.get(0));
    }

    private static Value deconv(Call call) {
        PolynomialArgument dividend = PolynomialArgument.of(call.get(0));
        PolynomialArgument divisor = PolynomialArgument.of(call.get(1));
        Optional<String> symbol = sharedSymbol(call, dividend, divisor);
        PolynomialDivision division = PolynomialDivision.of(dividend.ascending(), divisor.ascending());
        List<Formula> remainder = new ArrayList<>(division.remainder());
        remainder.addAll(Collections.nCopies(dividend.ascending().size() - remainder.size(), Formula.ZERO));
        return call.several(
                likeArguments(division.quotient(), symbol, call.get(0)), likeArguments(remainder, symbol, call.get(0)));
    }

    static Optional<String> sharedSymbol(Call call, PolynomialArgument left, PolynomialArgument right) {
        if (left.symbol().isPresent()
                && right.symbol().isPresent()
                && !left.symbol().equals(right.symbol())) {
            throw call.error(
                    "mixed-symbols",
                    "One polynomial is in " + left.symbol().get() + " and the other in "
                            + right.symbol().get() + ".");
        }
        return left.symbol().or(right::symbol);
    }

    /** A formula if an argument was one; else a row, or a column if the first argument was that. */
    private static Value likeArguments(List<Formula> ascending, Optional<String> symbol, Operand first) {
        if (symbol.isPresent()) {
            return Value.of(Formula.polynomial(ascending, symbol.get()));
        }
        Value row = PolynomialArgument.row(ascending);
        return first.formulas().rows() > 1
                ? Value.of(first.withValue(row).formulas().transpose())
                : row;
    }

    private static List<Formula> convolution(List<Formula> left, List<Formula> right) {
        int count = left.isEmpty() || right.isEmpty() ? 0 : left.size() + right.size() - 1;
        List<Formula> product = new ArrayList<>(Collections.nCopies(count, Formula.ZERO));
        for (int i = 0; i < left.size(); i++) {
            Budget.check();
            for (int j = 0; j < right.size(); j++) {
                product.set(i + j, product.get(i + j).add(left.get(i).multiply(right.get(j))));
            }
        }
        return product;
    }
}
