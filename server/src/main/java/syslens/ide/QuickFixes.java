package syslens.ide;

import java.util.List;
import java.util.stream.Stream;
import syslens.eval.builtin.Methods;
import syslens.eval.names.Definition;
import syslens.eval.names.Directives;
import syslens.expm.ExponentialMethod;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Diagnostic;
import syslens.syntax.Fix;
import syslens.syntax.Span;
import syslens.syntax.tree.Directive;
import syslens.syntax.tree.Statement;

/** The fixes that the diagnostics at a place offer. */
public final class QuickFixes {
    /** {@code preferred} marks a diagnostic's only fix, which an editor may apply without asking which. */
    public record QuickFix(Diagnostic diagnostic, Fix fix, boolean preferred) {}

    private QuickFixes() {}

    public static List<QuickFix> in(Snapshot snapshot, Span selection) {
        return snapshot.diagnostics().stream()
                .filter(diagnostic -> diagnostic.span().touches(selection))
                .flatMap(diagnostic -> {
                    List<Fix> fixes = fixes(snapshot, diagnostic);
                    return fixes.stream().map(fix -> new QuickFix(diagnostic, fix, fixes.size() == 1));
                })
                .toList();
    }

    /** A method's refusal comes from the mathematics, which knows no directives, so its fix is made here. */
    private static List<Fix> fixes(Snapshot snapshot, Diagnostic diagnostic) {
        if (!diagnostic.fixes().isEmpty() || !diagnostic.code().equals(ExponentialMethod.PRECONDITION)) {
            return diagnostic.fixes();
        }
        return snapshot.file().statementAt(diagnostic.span().start()).stream()
                .flatMap(statement -> governingMethods(snapshot, statement).stream())
                .flatMap(directive -> Directives.methodName(directive).stream()
                        .map(name -> Fix.replace(
                                "Use the method auto in place of " + name.text(),
                                directive.arguments().get(0).span(),
                                Methods.AUTO)))
                .toList();
    }

    /** A statement's own methods, or else the defaults of the systems that it uses. */
    private static List<Directive> governingMethods(Snapshot snapshot, Statement statement) {
        List<Directive> own = Directives.named(statement, Directives.METHOD);
        Stream<Statement.SystemBlock> systems = snapshot.names().dependencies(statement).stream()
                .map(Definition::name)
                .flatMap(name -> snapshot.names().systemBlock(name).stream());
        return own.isEmpty()
                ? systems.flatMap(block -> Directives.named(block, Directives.METHOD).stream())
                        .distinct()
                        .toList()
                : own;
    }
}
