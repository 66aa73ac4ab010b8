package syslens.render.export;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.eval.value.Value;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.formula.Term;
import syslens.render.digits.Terms;
import syslens.render.text.Lines;
import syslens.render.value.Cells;
import syslens.render.value.Systems;

/** Writes Python: NumPy arrays, SymPy formulas, and dictionaries for records and systems. */
final class PythonCode extends CodeWriter {
    private static final String NUMPY = "import numpy as np";
    private static final String SYMPY = "import sympy as sp";
    private static final Set<String> RESERVED =
            Set.of(("False None True and as assert async await break class continue def del elif else except"
                            + " finally for from global if import in is lambda nonlocal not or pass raise return try while with yield np sp scipy")
                    .split(" "));

    @Override
    String comment(String text) {
        return "# " + text;
    }

    @Override
    String assignment(String name, Value value) {
        return identifier(name, RESERVED) + " = " + expression(value);
    }

    @Override
    String matrix(List<List<String>> rows, Cells cells) {
        boolean symbolic = cells.size() > 0 && cells.formula(0, 0).isPresent();
        preamble.add(symbolic ? SYMPY : NUMPY);
        if (cells.size() == 0) {
            return "np.zeros((" + cells.rows() + ", " + cells.columns() + "))";
        }
        boolean complex = cells.numeric() && rows.stream().flatMap(List::stream).anyMatch(entry -> entry.contains("j"));
        return (symbolic ? "sp.Matrix(" : "np.array(")
                + nested(rows)
                + (!cells.numeric() ? ")" : complex ? ", dtype=complex)" : ", dtype=float)");
    }

    @Override
    String sparse(Triplets entries) {
        preamble.add("import scipy.sparse");
        return "1.0 * scipy.sparse.csr_array((" + entries.values() + ", (" + entries.rows() + ", " + entries.columns()
                + ")), shape=(" + entries.height() + ", " + entries.width() + "))";
    }

    @Override
    String text(String text) {
        return '"' + Lines.printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    @Override
    String record(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> (text(field.getKey()) + ": " + field.getValue() + ",").indent(4))
                .collect(Collectors.joining("", "{\n", "}"));
    }

    @Override
    String list(List<List<String>> rows) {
        return rows.size() == 1 ? rows.get(0).toString() : nested(rows);
    }

    private static String nested(List<List<String>> rows) {
        return rows.stream().map(List::toString).collect(Collectors.joining(",\n    ", "[", "]"));
    }

    @Override
    String system(LinearSystem system) {
        if (system instanceof TransferFunction transfer) {
            return "{\"num\": " + coefficients(transfer.numerators(), system.variable()) + ", \"den\": "
                    + coefficients(transfer.denominators(), system.variable()) + ", \"Ts\": "
                    + system.sampleTime()
                            .map(time -> expression(Value.of(time)))
                            .orElse(none()) + "}";
        }
        return expression(Systems.allMatrices((StateSpace) system));
    }

    @Override
    String none() {
        return "None";
    }

    @Override
    public String number(Scalar value) {
        return doubleText(value).replace('i', 'j');
    }

    @Override
    public String infinity(int sign) {
        preamble.add(NUMPY);
        return sign < 0 ? "-np.inf" : "np.inf";
    }

    @Override
    public String formula(Term term) {
        preamble.add(SYMPY);
        return exact.formula(symbolic(term)).replace("^", "**");
    }

    /** Python would work out a quotient or a power of two plain integers as a float. */
    private Term symbolic(Term term) {
        if (term instanceof Term.Symbol symbol) {
            String name = identifier(symbol.name(), RESERVED);
            preamble.add(name + " = sp.Symbol(" + text(symbol.name()) + ")");
            return new Term.Symbol(name);
        } else if (term instanceof Term.Call call) {
            return new Term.Call(
                    "sp." + Map.of("abs", "Abs", "conj", "conjugate").getOrDefault(call.function(), call.function()),
                    symbolic(call.argument()));
        } else if (term instanceof Term.Numeral numeral && numeral.imaginary()) {
            return new Term.Multiplication(List.of(new Term.Numeral(numeral.value(), false), new Term.Symbol("sp.I")));
        } else if (term instanceof Term.Division division
                && division.numerator() instanceof Term.Numeral
                && division.denominator() instanceof Term.Numeral) {
            return new Term.Division(
                    new Term.Call("sp.S", symbolic(division.numerator())), symbolic(division.denominator()));
        }
        return Terms.mapParts(term, this::symbolic);
    }

    @Override
    public String truth(Verdict verdict) {
        return switch (verdict) {
            case TRUE -> "True";
            case FALSE -> "False";
            case UNDECIDED -> "None";
        };
    }
}
