package syslens.eval;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import syslens.eval.names.Definition;
import syslens.eval.names.Resolution;
import syslens.math.Trust;
import syslens.math.ball.Real;
import syslens.syntax.Span;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Name;

/**
 * The results that a statement can see. A revised scope sees those of its parent, but for the ones that it holds stale,
 * which are evaluated again: at other nominal values for {@code subs}, or more precisely for {@code @digits}.
 */
final class Scope {
    private final Resolution names;
    private final @Nullable Scope parent;
    private final Predicate<Result> isStale;
    private final Map<String, Real> nominals;
    private final int leastDigits;
    private final Map<String, Parameter> declared;
    private final Map<Span, Result> parts = new HashMap<>();

    Scope(Resolution names) {
        this(names, null, result -> false, Map.of(), 0, new LinkedHashMap<>());
    }

    private Scope(
            Resolution names,
            @Nullable Scope parent,
            Predicate<Result> isStale,
            Map<String, Real> nominals,
            int leastDigits,
            Map<String, Parameter> declared) {
        this.names = names;
        this.parent = parent;
        this.isStale = isStale;
        this.nominals = nominals;
        this.leastDigits = leastDigits;
        this.declared = declared;
    }

    /** A scope for one statement, which takes its results and changes nothing. */
    Scope inner() {
        return new Scope(names, this, result -> false, nominals, leastDigits, declared);
    }

    /** A scope in which these parameters have other nominal values. */
    Scope atNominals(Map<String, Real> changed) {
        Map<String, Real> all = new HashMap<>(nominals);
        all.putAll(changed);
        return new Scope(
                names,
                this,
                result -> !Collections.disjoint(result.at().keySet(), changed.keySet()),
                all,
                leastDigits,
                declared);
    }

    /** A scope whose enclosures have at least this many digits. */
    Scope atDigits(int digits) {
        return new Scope(names, this, result -> result.trust() == Trust.CERTIFIED, nominals, digits, declared);
    }

    Resolution names() {
        return names;
    }

    int leastDigits() {
        return leastDigits;
    }

    /** The result of an expression, or of a name where it is defined, unless there is none yet or it is stale. */
    Optional<Result> find(Span span) {
        Result own = parts.get(span);
        return own != null || parent == null
                ? Optional.ofNullable(own)
                : parent.find(span).filter(isStale.negate());
    }

    Optional<Result> find(Definition definition) {
        return find(definition.name().span());
    }

    void put(Span span, Result result) {
        parts.put(span, result);
    }

    void bind(Outcome outcome) {
        parts.putAll(outcome.parts());
    }

    /** The results taken here that lie in a stretch of the text. */
    Map<Span, Result> partsWithin(Span span) {
        return parts.entrySet().stream()
                .filter(part -> span.contains(part.getKey()))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    void declare(Parameter parameter) {
        declared.put(parameter.name(), parameter);
    }

    List<Parameter> parameters() {
        return List.copyOf(declared.values());
    }

    /** A parameter as the file declares it. */
    Optional<Parameter> declared(String symbol) {
        return Optional.ofNullable(declared.get(symbol));
    }

    /** A parameter with the nominal value that holds here. */
    Optional<Parameter> parameter(String symbol) {
        return declared(symbol)
                .map(parameter -> parameter.withNominal(nominals.getOrDefault(symbol, parameter.nominal())));
    }

    /** The innermost expression, in this one or in the definitions that it uses, that took a parameter's nominal value. */
    Span whereLost(Expression expression, String symbol) {
        Span place = expression.span();
        Optional<Expression> next = Optional.of(expression);
        while (next.isPresent()) {
            place = next.get().span();
            next = sources(next.get()).stream()
                    .filter(source -> find(source.span())
                            .filter(result -> result.at().containsKey(symbol))
                            .isPresent())
                    .findFirst();
        }
        return place;
    }

    private List<Expression> sources(Expression expression) {
        if (expression instanceof Name name) {
            return names.definitionOf(name)
                    .map(definition -> definition
                            .value()
                            .map(List::of)
                            .orElseGet(() -> definition.statement().children()))
                    .orElse(List.of());
        }
        return expression.children();
    }
}
