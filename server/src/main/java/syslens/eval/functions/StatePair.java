package syslens.eval.functions;

import java.util.Map;
import syslens.control.StateSpace;
import syslens.control.design.PolePlacement;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.Operand;
import syslens.eval.builtin.SystemFields;
import syslens.math.formula.FormulaAlgebra;
import syslens.math.formula.FormulaMatrix;

/** A and B as a call gives them or, for the dual question, the transposes of A and C. */
record StatePair(FormulaMatrix a, FormulaMatrix b) {
    /** From the first two arguments, or from a system as the first if {@code count} is 1. */
    static StatePair of(Call call, int count, boolean dual) {
        StateSpace system = count == 1
                ? explicit(call.get(0))
                : SystemFields.build(Map.of("A", call.get(0), dual ? "C" : "B", call.get(1)))
                        .realization();
        return dual
                ? new StatePair(system.a().transpose(), system.c().transpose())
                : new StatePair(system.a(), system.b());
    }

    /** The system with E divided out, so that its states keep their meaning. */
    static StateSpace explicit(Operand given) {
        if (!given.isSystem()) {
            throw given.expected("a system");
        }
        StateSpace system = given.system().realization();
        if (system.e().isIdentity()) {
            return system;
        } else if (FormulaAlgebra.determinant(system.e()).mayBeZero()) {
            throw given.error(
                    "singular-matrix",
                    "This needs an invertible E. minreal(sys) removes the algebraic states of a proper system.");
        }
        return StateSpace.of(
                FormulaAlgebra.solve(system.e(), system.a()),
                FormulaAlgebra.solve(system.e(), system.b()),
                system.c(),
                system.d(),
                system.sampleTime());
    }

    FormulaMatrix reach() {
        return PolePlacement.controllabilityMatrix(a, b);
    }
}
