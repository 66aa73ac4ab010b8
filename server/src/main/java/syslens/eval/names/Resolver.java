package syslens.eval.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import syslens.eval.builtin.Builtin;
import syslens.eval.functions.Library;
import syslens.syntax.Diagnostic;
import syslens.syntax.SourceFile;
import syslens.syntax.tree.Argument;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Expression.Name;
import syslens.syntax.tree.Statement;

/** Links names to definitions and reports what is wrong with them. It evaluates nothing, so it can run on each keystroke. */
public final class Resolver {
    /** Looking for a near name reads every name, so a file full of unknown ones gets only this many suggestions. */
    private static final int SUGGESTIONS = 50;

    private final Map<Name, Definition> links = new HashMap<>();
    private final Map<Statement, Set<Definition>> dependencies = new IdentityHashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Map<String, Definition> visible = new LinkedHashMap<>();
    private final Map<String, Name> definedAnywhere = new HashMap<>();
    private int suggestionsLeft = SUGGESTIONS;

    private Resolver() {}

    public static Resolution resolve(SourceFile file) {
        Resolver resolver = new Resolver();
        file.statements()
                .forEach(statement ->
                        statement.names().forEach(name -> resolver.definedAnywhere.putIfAbsent(name.text(), name)));
        file.statements().forEach(statement -> resolver.new Pass(statement).run());
        return new Resolution(resolver.links, resolver.dependencies, resolver.diagnostics);
    }

    /** The work on one statement. */
    private final class Pass {
        private final Statement statement;
        private final Set<Definition> used = new LinkedHashSet<>();
        private final Map<String, Definition> fields = new HashMap<>();
        private final Set<String> reported = new HashSet<>();
        private final List<Builtin> called = new ArrayList<>();

        Pass(Statement statement) {
            this.statement = statement;
        }

        void run() {
            if (statement instanceof Statement.Invalid) {
                statement.names().stream()
                        .filter(name -> !visible.containsKey(name.text()))
                        .forEach(this::define);
                return;
            }
            int before = diagnostics.size();
            statement
                    .directives()
                    .forEach(directive -> Directives.expressions(directive).forEach(this::visit));
            if (statement instanceof Statement.SystemBlock block) {
                block.fields().forEach(this::visitField);
                if (!fields.containsKey("A") && diagnostics.size() == before) {
                    diagnostics.add(Diagnostic.error(
                            "system-field",
                            "A system needs its matrix A.",
                            block.name().span()));
                }
            } else {
                statement.children().forEach(this::visit);
            }
            diagnostics.addAll(Directives.check(statement, called, !reported.isEmpty()));
            if (statement instanceof Statement.Parameter parameter
                    && parameter.name().text().equals("s")) {
                diagnostics.add(Diagnostic.error(
                        "reserved-symbol",
                        "Transfer functions are written in s, so a parameter needs another name.",
                        parameter.name().span()));
            }
            statement.names().forEach(this::define);
            if (diagnostics.size() == before) {
                dependencies.put(statement, used);
            }
        }

        private void define(Name name) {
            Definition earlier = visible.get(name.text());
            if (earlier != null && !(earlier.statement() instanceof Statement.Invalid)) {
                reportSecondDefinition(name, earlier);
                return;
            }
            Definition definition = new Definition(name, statement, null);
            visible.put(name.text(), definition);
            links.put(name, definition);
        }

        private void reportSecondDefinition(Name name, Definition earlier) {
            String message = "'" + name.text() + "' is already defined. A name is defined once: give this one another.";
            diagnostics.add(Diagnostic.error("duplicate-name", message, name.span())
                    .withRelated(earlier.name().span(), "The first definition."));
        }

        private void visitField(Statement.Field field) {
            visit(field.value());
            Name name = field.name();
            Definition definition = new Definition(name, statement, field);
            Definition earlier = fields.putIfAbsent(name.text(), definition);
            if (earlier != null) {
                reportSecondDefinition(name, earlier);
                return;
            }
            links.put(name, definition);
            if (!Resolution.SYSTEM_FIELDS.contains(name.text())) {
                String message = "A system has no field '" + name.text() + "'; it has A, B, C, D, E, x0 and Ts.";
                diagnostics.add(NearNames.error("system-field", message, name, Resolution.SYSTEM_FIELDS));
            }
        }

        private void visit(Expression expression) {
            if (expression instanceof Name name) {
                use(name);
                return;
            }
            expression.children().forEach(this::visit);
            if (expression instanceof Expression.Application call
                    && call.target() instanceof Name name
                    && !links.containsKey(name)) {
                Library.find(name.text()).ifPresent(builtin -> visitCall(builtin, call));
            }
        }

        /** The names of the arguments of {@code subs} are uses of parameters, so that renaming one finds them. */
        private void visitCall(Builtin builtin, Expression.Application call) {
            called.add(builtin);
            for (Argument argument : call.arguments()) {
                Name name = argument.name();
                Definition definition = name == null ? null : visible.get(name.text());
                if (name != null
                        && definition != null
                        && builtin.traits().contains(Builtin.Trait.ANY_NAMES)
                        && !Resolution.SYMBOLS.contains(name.text())) {
                    links.put(name, definition);
                    used.add(definition);
                }
            }
        }

        private void use(Name name) {
            String text = name.text();
            Definition definition = fields.containsKey(text) ? fields.get(text) : visible.get(text);
            if (definition != null) {
                links.put(name, definition);
                if (definition.field() == null) {
                    used.add(definition);
                }
            } else if (!Resolution.SYMBOLS.contains(text) && Library.find(text).isEmpty() && reported.add(text)) {
                diagnostics.add(unknown(name));
            }
        }

        private Diagnostic unknown(Name name) {
            Name later = definedAnywhere.get(name.text());
            if (later != null) {
                return Diagnostic.error(
                                "unknown-name", "'" + name.text() + "' is used before it is defined.", name.span())
                        .withRelated(later.span(), "It is defined here.");
            }
            String message = "'" + name.text() + "' is not defined.";
            Optional<String> advice = ForeignNames.advice(name.text());
            if (advice.isPresent()) {
                return Diagnostic.error("unknown-name", message + " " + advice.get(), name.span());
            }
            List<String> candidates = new ArrayList<>();
            if (suggestionsLeft-- > 0) {
                candidates.addAll(visible.keySet());
                Library.all().forEach(builtin -> candidates.add(builtin.name()));
            }
            return NearNames.error("unknown-name", message, name, candidates);
        }
    }
}
