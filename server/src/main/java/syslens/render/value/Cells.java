package syslens.render.value;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import syslens.control.TransferFunction;
import syslens.eval.value.ExtendedValue;
import syslens.eval.value.FormulaValue;
import syslens.eval.value.NumberValue;
import syslens.eval.value.SystemValue;
import syslens.eval.value.TruthValue;
import syslens.eval.value.Value;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.dense.Matrix;
import syslens.math.formula.Formula;
import syslens.math.formula.FormulaMatrix;
import syslens.math.formula.Term;
import syslens.render.digits.EntryWriter;

/** Any value that has rows and columns. Entries are made as they are asked for, so a corner of a large one is cheap. */
public record Cells(int rows, int columns, boolean numeric, BiFunction<Integer, Integer, Entry> source) {
    /** An entry, ready for any writer. */
    interface Entry {
        <T> T write(EntryWriter<T> writer);
    }

    private record NumberEntry(Scalar value) implements Entry {
        @Override
        public <T> T write(EntryWriter<T> writer) {
            return writer.number(value);
        }
    }

    private record InfiniteEntry(int sign) implements Entry {
        @Override
        public <T> T write(EntryWriter<T> writer) {
            return writer.infinity(sign);
        }
    }

    private record FormulaEntry(Term term) implements Entry {
        @Override
        public <T> T write(EntryWriter<T> writer) {
            return writer.formula(term);
        }
    }

    private record TruthEntry(Verdict verdict) implements Entry {
        @Override
        public <T> T write(EntryWriter<T> writer) {
            return writer.truth(verdict);
        }
    }

    public static Optional<Cells> of(Value value) {
        if (value instanceof NumberValue number) {
            return Optional.of(of(number.matrix()));
        } else if (value instanceof FormulaValue formula) {
            return Optional.of(of(formula.formulas()));
        } else if (value instanceof ExtendedValue extended) {
            Matrix finite = extended.finite();
            return Optional.of(new Cells(
                    finite.rows(),
                    finite.columns(),
                    true,
                    (i, j) -> extended.sign(i, j) == 0
                            ? new NumberEntry(finite.get(i, j))
                            : new InfiniteEntry(extended.sign(i, j))));
        } else if (value instanceof TruthValue truth) {
            return Optional.of(
                    new Cells(truth.rows(), truth.columns(), false, (i, j) -> new TruthEntry(truth.get(i, j))));
        } else if (value instanceof SystemValue system && system.system() instanceof TransferFunction transfer) {
            return Optional.of(new Cells(
                    transfer.outputs(),
                    transfer.inputs(),
                    false,
                    (i, j) -> new FormulaEntry(ratio(
                            transfer.numerators().get(i, j),
                            transfer.denominators().get(i, j)))));
        }
        return Optional.empty();
    }

    public static Cells of(Matrix matrix) {
        return new Cells(matrix.rows(), matrix.columns(), true, (i, j) -> new NumberEntry(matrix.get(i, j)));
    }

    /** Laying out a formula is costly, and an entry is asked for again when a layout is tried and given up. */
    public static Cells of(FormulaMatrix formulas) {
        Map<Long, Entry> laidOut = new HashMap<>();
        return new Cells(
                formulas.rows(),
                formulas.columns(),
                false,
                (i, j) -> laidOut.computeIfAbsent(
                        (long) i * formulas.columns() + j,
                        place -> new FormulaEntry(formulas.get(i, j).term())));
    }

    /** A transfer function keeps every mode, so nothing is cancelled. */
    private static Term ratio(Formula numerator, Formula denominator) {
        if (denominator.equals(Formula.ONE)) {
            return numerator.term();
        }
        return numerator.term() instanceof Term.Negation negation
                ? new Term.Negation(new Term.Division(negation.operand(), denominator.term()))
                : new Term.Division(numerator.term(), denominator.term());
    }

    public <T> T write(int row, int column, EntryWriter<T> writer) {
        return source.apply(row, column).write(writer);
    }

    /** The formula that this consists of, if it is a single one. */
    public Optional<Term> singleFormula() {
        return isScalar() ? formula(0, 0) : Optional.empty();
    }

    public Optional<Term> formula(int row, int column) {
        return source.apply(row, column) instanceof FormulaEntry entry ? Optional.of(entry.term()) : Optional.empty();
    }

    public boolean isScalar() {
        return rows == 1 && columns == 1;
    }

    public long size() {
        return (long) rows * columns;
    }
}
