package syslens.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import syslens.eval.names.Resolution;
import syslens.syntax.Diagnostic;
import syslens.syntax.SourceFile;

/**
 * What became of a file.
 *
 * @param outcomes one for each statement, in order; fewer while the evaluation is under way
 * @param parameters those declared so far, in order, with the nominal values in force
 */
public record Evaluation(SourceFile file, Resolution names, List<Outcome> outcomes, List<Parameter> parameters) {
    public boolean isComplete() {
        return outcomes.size() == file.statements().size();
    }

    /** The diagnostics of syntax, names and evaluation, in the order of the text. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(file.diagnostics());
        all.addAll(names.diagnostics());
        outcomes.forEach(outcome -> all.addAll(outcome.diagnostics()));
        all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        return all;
    }

    /** The result of a name that the file defines, unless its statement failed. */
    public Optional<Result> result(String name) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.results().stream())
                .filter(named -> name.equals(named.name()))
                .map(Outcome.Named::result)
                .findFirst();
    }

    /** The data files on which the results depend, whether or not they exist. */
    public Set<Path> files() {
        return outcomes.stream().flatMap(outcome -> outcome.files().stream()).collect(Collectors.toSet());
    }
}
