package syslens.ide.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import syslens.eval.Evaluation;
import syslens.eval.Parameter;
import syslens.eval.Result;
import syslens.eval.names.Definition;
import syslens.eval.names.Resolution;
import syslens.eval.names.Resolver;
import syslens.syntax.Diagnostic;
import syslens.syntax.SourceFile;
import syslens.syntax.tree.Statement;

/** All that is known of a document at one moment: its text, tree and names, and results that may be older. Immutable. */
public final class Snapshot {
    private final SourceFile file;
    private final Resolution names;
    private final Bindings bindings;
    private final Fingerprints fingerprints;
    private final Results results;

    private Snapshot(SourceFile file, Resolution names, Bindings bindings, Fingerprints fingerprints, Results results) {
        this.file = file;
        this.names = names;
        this.bindings = bindings;
        this.fingerprints = fingerprints;
        this.results = results;
    }

    /** Analyses a file without evaluating it. */
    public static Snapshot of(SourceFile file) {
        Resolution names = Resolver.resolve(file);
        return new Snapshot(file, names, new Bindings(file, names), new Fingerprints(file, names), Results.NONE);
    }

    /** The same text with other results, at no cost. */
    public Snapshot with(Results other) {
        return new Snapshot(file, names, bindings, fingerprints, other);
    }

    public SourceFile file() {
        return file;
    }

    public Resolution names() {
        return names;
    }

    /** The diagnostics of the text, and those of evaluation that no edit has overtaken, in the order of the text. */
    public List<Diagnostic> diagnostics() {
        Optional<Evaluation> whole = results.latest()
                .filter(latest -> latest.isComplete() && latest.file().text().equals(file.text()));
        if (whole.isPresent()) {
            return whole.get().diagnostics();
        }
        List<Diagnostic> all = new ArrayList<>(file.diagnostics());
        all.addAll(names.diagnostics());
        file.statements().forEach(statement -> finding(statement).ifPresent(found -> all.addAll(found.diagnostics())));
        all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        return all;
    }

    /** The parameters as last evaluated. */
    public List<Parameter> parameters() {
        return results.latest().map(Evaluation::parameters).orElse(List.of());
    }

    public Bindings bindings() {
        return bindings;
    }

    public Optional<Finding> finding(Statement statement) {
        return results.index().find(statement, statement.fullSpan().of(file.text()), fingerprints.of(statement));
    }

    /** The latest value of a name, however old. */
    public Optional<Result> resultOf(Definition definition) {
        return finding(definition.statement())
                .flatMap(found -> definition.field() == null
                        ? found.named(definition.name().text())
                        : found.part(definition.name().span()));
    }
}
