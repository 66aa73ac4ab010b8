package syslens.eval.names;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import syslens.syntax.Diagnostic;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;

/** The names of one file, each linked to its definition. A name with no link is a built-in, a symbol or unknown. */
public final class Resolution {
    /** The names that are symbols unless the file defines them. */
    public static final List<String> SYMBOLS = List.of("s", "z", "t");

    /** The fields that a {@code system} block may have. */
    public static final List<String> SYSTEM_FIELDS = List.of("A", "B", "C", "D", "E", "x0", "Ts");

    private final Map<Name, Definition> links;
    private final Map<Statement, Set<Definition>> dependencies;
    private final List<Diagnostic> diagnostics;

    Resolution(
            Map<Name, Definition> links, Map<Statement, Set<Definition>> dependencies, List<Diagnostic> diagnostics) {
        this.links = links;
        this.dependencies = dependencies;
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** The definition of a name where it is used, or where it is defined. */
    public Optional<Definition> definitionOf(Name name) {
        return Optional.ofNullable(links.get(name));
    }

    /** Every definition, fields of systems included, in the order of the text. */
    public List<Definition> definitions() {
        return links.values().stream()
                .distinct()
                .sorted(Comparator.comparingInt(
                        definition -> definition.name().span().start()))
                .toList();
    }

    /** Every place where a definition's name is written, its own included, in the order of the text. */
    public List<Name> occurrences(Definition definition) {
        return links.entrySet().stream()
                .filter(link -> link.getValue().equals(definition))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparingInt(name -> name.span().start()))
                .toList();
    }

    /** Whether a statement is free of syntax and name errors. */
    public boolean isSound(Statement statement) {
        return dependencies.containsKey(statement);
    }

    /** The definitions in other statements that a sound statement uses, in the order of first use. */
    public Set<Definition> dependencies(Statement statement) {
        return Collections.unmodifiableSet(dependencies.getOrDefault(statement, Set.of()));
    }

    /** The expression that this one stands for, after following names to their definitions. */
    public Expression follow(Expression expression) {
        Expression current = expression.unwrapped();
        while (current instanceof Name name) {
            Optional<Expression> value = definitionOf(name).flatMap(Definition::value);
            if (value.isEmpty()) {
                break;
            }
            current = value.get().unwrapped();
        }
        return current;
    }

    /** The {@code system} block that an expression names, directly or through other names. */
    public Optional<Statement.SystemBlock> systemBlock(Expression expression) {
        if (follow(expression) instanceof Name name
                && definitionOf(name).map(Definition::statement).orElse(null) instanceof Statement.SystemBlock block) {
            return Optional.of(block);
        }
        return Optional.empty();
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
