package syslens.eval.functions;

import java.util.List;
import java.util.Optional;
import syslens.control.StateSpace;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.value.Value;
import syslens.math.Computed;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.pencil.FormulaPencil;
import syslens.pencil.PointSolve;
import syslens.pencil.ResolventComparison;
import syslens.pencil.ResolventMethod;

/** The built-ins for the inverse and the determinant of sE - A. */
final class ResolventFunctions {
    private ResolventFunctions() {}

    static List<Builtin> all() {
        return List.of(
                Builtin.named("resolvent")
                        .signature("resolvent(sys)", "resolvent(A)", "resolvent(E, A)", "resolvent(sys, at = s0)")
                        .documentation("""
                                The matrix `(sE - A)^-1` in lowest terms, in `z` for a discrete system. `E`, `A` or both may \
                                be singular, and parameters are kept. With `at`, its value at that point.""")
                        .example("resolvent([1 0; 0 0], [0 1; -1 -1])")
                        .methods(ResolventOptions.names())
                        .body(call -> {
                            FormulaPencil pencil = pencil(call);
                            Optional<Formula> point = call.option("at").map(ResolventFunctions::point);
                            return Value.of(call.account(
                                    point.isPresent() && call.method().isEmpty()
                                            ? PointSolve.resolvent(pencil, point.get())
                                            : resolvent(pencil, point, ResolventOptions.method(call))));
                        }),
                Builtin.named("charpoly")
                        .signature("charpoly(sys)", "charpoly(A)", "charpoly(E, A)")
                        .documentation(
                                "The characteristic polynomial `det(sE - A)`, not rescaled. `coeffs` gives its coefficients.")
                        .example("charpoly([0 1; -2 -3])")
                        .methods(ResolventOptions.names())
                        .body(call -> Value.of(
                                call.account(ResolventOptions.method(call).determinant(pencil(call))))));
    }

    /** Puts a call of {@code resolvent}, {@code charpoly} or {@code tf} to every method. */
    static List<ResolventComparison.Row> compare(Call inner) {
        if (inner.name().equals("tf")) {
            if (inner.count() != 1) {
                throw inner.error("wrong-type", "Only tf(sys) has methods to compare.");
            }
            StateSpace system = inner.get(0).system().realization();
            return ResolventComparison.of(
                    method -> TransferFunctions.transfer(system, method).value(), system.variable());
        }
        FormulaPencil pencil = pencil(inner);
        Optional<Formula> point = inner.option("at").map(ResolventFunctions::point);
        return ResolventComparison.of(
                method -> inner.name().equals("charpoly")
                        ? FormulaMatrix.of(method.determinant(pencil).value())
                        : resolvent(pencil, point, method).value(),
                pencil.variable());
    }

    private static Computed<FormulaMatrix> resolvent(
            FormulaPencil pencil, Optional<Formula> point, ResolventMethod method) {
        return method.resolvent(pencil)
                .map(fractions -> point.map(where -> PointSolve.substitute(fractions, pencil.variable(), where))
                        .orElse(fractions));
    }

    /** A point of the complex plane, which may be a formula in parameters. */
    static Formula point(Operand given) {
        if (!TransferFunctions.constants(given).isScalar()) {
            throw given.expected("a single number");
        }
        return given.formula();
    }

    private static FormulaPencil pencil(Call call) {
        if (call.count() == 1 && call.get(0).isSystem()) {
            return call.get(0).system().realization().pencil();
        }
        Operand last = call.get(call.count() - 1);
        TransferFunctions.constants(last);
        FormulaMatrix a = last.squareFormulas();
        return new FormulaPencil(
                call.count() == 1 ? FormulaMatrix.identity(a.rows()) : TransferFunctions.constants(call.get(0)),
                a,
                "s");
    }
}
