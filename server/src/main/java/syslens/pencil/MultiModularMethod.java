package syslens.pencil;

import java.math.BigInteger;
import java.util.Arrays;
import syslens.math.Computed;
import syslens.math.exact.MultiPolynomial;
import syslens.math.exact.Rational;
import syslens.math.exact.RationalMatrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;

/** The exact method for rational matrices: {@link IntegerSystem}, then {@link SelfCheck} and {@link LowestTerms}. */
final class MultiModularMethod implements ResolventMethod {
    @Override
    public String name() {
        return "multi-modular";
    }

    @Override
    public Computed<Formula> determinant(FormulaPencil pencil) {
        IntegerSystem system = IntegerSystem.of(exact(pencil.e()), exact(pencil.a()));
        system.requireFeasible(1);
        IntegerSystem.Minors minors = system.minors();
        requirePassed(new SelfCheck(system, minors).agreesAtAPoint());
        if (Arrays.stream(minors.determinant()).allMatch(coefficient -> coefficient.signum() == 0)) {
            throw pencil.singular();
        }
        Formula determinant =
                Formula.of(MultiPolynomial.of(system.determinantScale(), minors.determinant(), pencil.variable()));
        return Computed.by(name(), determinant).withDetail("primes", system.primes());
    }

    @Override
    public Computed<FormulaMatrix> resolvent(FormulaPencil pencil) {
        int n = pencil.size();
        RationalMatrix identity = RationalMatrix.identity(n);
        IntegerSystem system =
                new IntegerSystem(exact(pencil.e()), exact(pencil.a()), identity, identity, RationalMatrix.zeros(n, n));
        IntegerSystem.Minors minors = regularMinors(pencil, system);
        requirePassed(new SelfCheck(system, minors).satisfiesIdentities());
        return quotients(pencil, system, minors, n, n)
                .withDetail("self_check", "E P(k-1) - A P(k) = alpha(k) I and k alpha(k) = tr(E P(k-1)) hold");
    }

    @Override
    public Computed<FormulaMatrix> transfer(FormulaPencil pencil, FormulaMatrix b, FormulaMatrix c, FormulaMatrix d) {
        IntegerSystem system = new IntegerSystem(exact(pencil.e()), exact(pencil.a()), exact(b), exact(c), exact(d));
        IntegerSystem.Minors minors = regularMinors(pencil, system);
        requirePassed(new SelfCheck(system, minors).agreesAtAPoint());
        return quotients(pencil, system, minors, c.rows(), b.columns());
    }

    /** A quick proof that a square rational pencil is regular; false proves nothing. */
    static boolean isPlainlyRegular(Pencil pencil) {
        return IntegerSystem.of(
                        pencil.e().exact().orElseThrow(), pencil.a().exact().orElseThrow())
                .isRegularModuloAPrime();
    }

    private IntegerSystem.Minors regularMinors(FormulaPencil pencil, IntegerSystem system) {
        system.requireFeasible(1);
        if (!system.isRegularModuloAPrime()) {
            // Only the determinant itself tells a singular pencil, which it refuses, from an unlucky prime.
            determinant(pencil);
        }
        return system.minors();
    }

    private Computed<FormulaMatrix> quotients(
            FormulaPencil pencil, IntegerSystem system, IntegerSystem.Minors minors, int outputs, int inputs) {
        LowestTerms reducer = new LowestTerms(minors.determinant(), pencil.variable());
        BigInteger[][] numerators = minors.numerators();
        FormulaMatrix quotients = FormulaMatrix.of(
                outputs,
                inputs,
                (i, j) -> Formula.of(reducer.quotient(system.outputScale(i), numerators[i * inputs + j])));
        Rational scale = system.determinantScale();
        return Computed.by(name(), quotients)
                .withDetail(
                        "alpha",
                        Arrays.stream(minors.determinant())
                                .map(Rational::of)
                                .map(scale::multiply)
                                .toList())
                .withDetail("primes", system.primes());
    }

    private static RationalMatrix exact(FormulaMatrix matrix) {
        return matrix.numeric().orElseThrow().exact().orElseThrow();
    }

    private static void requirePassed(boolean passed) {
        if (!passed) {
            throw new IllegalStateException("The multi-modular result failed its self-check.");
        }
    }
}
