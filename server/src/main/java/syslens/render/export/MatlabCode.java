package syslens.render.export;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import syslens.control.LinearSystem;
import syslens.control.StateSpace;
import syslens.control.TransferFunction;
import syslens.eval.value.Value;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.formula.Term;
import syslens.render.digits.Terms;
import syslens.render.value.Systems;

/** Writes MATLAB. */
final class MatlabCode extends BracketCode {
    private static final int EXACT_DOUBLE_BITS = 53;
    private static final Set<String> RESERVED = Set.of(
            "break",
            "case",
            "catch",
            "classdef",
            "continue",
            "else",
            "elseif",
            "end",
            "for",
            "function",
            "global",
            "if",
            "otherwise",
            "parfor",
            "persistent",
            "return",
            "spmd",
            "switch",
            "try",
            "while");

    static String name(String name) {
        return identifier(name, RESERVED);
    }

    @Override
    String comment(String text) {
        return "% " + text;
    }

    @Override
    String assignment(String name, Value value) {
        return name(name) + " = " + expression(value) + ";";
    }

    /** {@code struct} spreads a cell array over several structs unless it is wrapped in another. */
    @Override
    String record(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> text(name(field.getKey())) + ", "
                        + (field.getValue().startsWith("{") ? "{" + field.getValue() + "}" : field.getValue()))
                .collect(Collectors.joining(", ...\n    ", "struct(", ")"));
    }

    /** MATLAB's systems hold neither symbols nor an initial state, so one that has them becomes a formula or a struct. */
    @Override
    String system(LinearSystem system) {
        if (system instanceof TransferFunction transfer) {
            return system.symbols().isEmpty()
                    ? transferFunction(transfer)
                    : expression(Value.of(system.transferMatrix()));
        }
        StateSpace space = (StateSpace) system;
        if (!system.symbols().isEmpty() || !space.x0().isZero()) {
            return expression(Systems.allMatrices(space));
        }
        boolean descriptor = !space.e().isIdentity();
        Stream<Value> matrices = Stream.of(space.a(), space.b(), space.c(), space.d(), space.e())
                .limit(descriptor ? 5 : 4)
                .map(Value::of);
        return Stream.concat(matrices, space.sampleTime().map(Value::of).stream())
                .map(this::expression)
                .collect(Collectors.joining(", ...\n    ", descriptor ? "dss(" : "ss(", ")"));
    }

    @Override
    public String number(Scalar value) {
        return doubleText(value);
    }

    @Override
    public String formula(Term term) {
        return exact.formula(symbolic(term));
    }

    /** Radicals and long integers must be made symbolic before doubles round them. */
    private Term symbolic(Term term) {
        if (term instanceof Term.Symbol symbol) {
            preamble.add("syms " + name(symbol.name()));
            return new Term.Symbol(name(symbol.name()));
        } else if (term instanceof Term.Call call && call.argument() instanceof Term.Numeral numeral) {
            return new Term.Call(call.function(), new Term.Symbol("sym('" + exact.formula(numeral) + "')"));
        } else if (term instanceof Term.Numeral numeral
                && numeral.value()
                        .exact()
                        .filter(whole -> whole.bitLength() > EXACT_DOUBLE_BITS)
                        .isPresent()) {
            return new Term.Symbol("sym('" + numeral.text() + "')");
        }
        return Terms.mapParts(term, this::symbolic);
    }

    @Override
    public String truth(Verdict verdict) {
        return verdict == Verdict.UNDECIDED ? "NaN" : exact.truth(verdict);
    }
}
