package syslens.math.formula;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import syslens.math.ball.Relation;
import syslens.math.ball.Verdict;

/** Comparisons of formulas, joined by "and", "or" and "not". Its {@code toString} is in {@code .sys} syntax. */
public sealed interface Condition {
    /** The comparisons in it, from left to right. */
    List<Comparison> comparisons();

    /** Its verdict, given that of each comparison. */
    Verdict decide(Function<Comparison, Verdict> judge);

    /** The same condition with each formula changed. */
    Condition map(Function<Formula, Formula> change);

    /** The formulas on both sides of every comparison. */
    default List<Formula> formulas() {
        return comparisons().stream()
                .flatMap(comparison -> Stream.of(comparison.left(), comparison.right()))
                .toList();
    }

    /** {@code left relation right}. */
    record Comparison(Formula left, Relation relation, Formula right) implements Condition {
        @Override
        public List<Comparison> comparisons() {
            return List.of(this);
        }

        @Override
        public Verdict decide(Function<Comparison, Verdict> judge) {
            return judge.apply(this);
        }

        @Override
        public Condition map(Function<Formula, Formula> change) {
            return new Comparison(change.apply(left), relation, change.apply(right));
        }

        @Override
        public String toString() {
            return left + " " + relation.symbol() + " " + right;
        }
    }

    /** Holds when all of the parts do or, if {@code all} is false, when any does. */
    record Junction(boolean all, List<Condition> parts) implements Condition {
        public Junction {
            parts = List.copyOf(parts);
        }

        @Override
        public List<Comparison> comparisons() {
            return parts.stream().flatMap(part -> part.comparisons().stream()).toList();
        }

        @Override
        public Verdict decide(Function<Comparison, Verdict> judge) {
            return parts.stream()
                    .map(part -> part.decide(judge))
                    .reduce(Verdict.of(all), all ? Verdict::and : Verdict::or);
        }

        @Override
        public Condition map(Function<Formula, Formula> change) {
            return new Junction(
                    all, parts.stream().map(part -> part.map(change)).toList());
        }

        @Override
        public String toString() {
            return parts.stream()
                    .map(part -> part instanceof Junction ? "(" + part + ")" : part.toString())
                    .collect(Collectors.joining(all ? " && " : " || "));
        }
    }

    /** Holds when {@code inner} does not. */
    record Negation(Condition inner) implements Condition {
        @Override
        public List<Comparison> comparisons() {
            return inner.comparisons();
        }

        @Override
        public Verdict decide(Function<Comparison, Verdict> judge) {
            return inner.decide(judge).not();
        }

        @Override
        public Condition map(Function<Formula, Formula> change) {
            return new Negation(inner.map(change));
        }

        @Override
        public String toString() {
            return "~(" + inner + ")";
        }
    }
}
