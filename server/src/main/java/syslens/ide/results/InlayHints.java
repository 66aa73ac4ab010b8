package syslens.ide.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import syslens.eval.Outcome;
import syslens.eval.Result;
import syslens.eval.value.TruthValue;
import syslens.ide.analysis.Finding;
import syslens.ide.analysis.Snapshot;
import syslens.math.Trust;
import syslens.math.ball.Verdict;
import syslens.render.hover.Inlays;
import syslens.render.value.Captions;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.TokenKind;
import syslens.syntax.tree.Expression;
import syslens.syntax.tree.Statement;

/** A short result after each statement, unless the statement already reads as its result. */
public final class InlayHints {
    /** Both texts are plain. */
    public record Hint(int offset, String label, String tooltip) {}

    private InlayHints() {}

    public static List<Hint> in(Snapshot snapshot, Span visible) {
        List<Hint> hints = new ArrayList<>();
        for (Statement statement : snapshot.file().statements()) {
            if (visible.touches(statement.span().end())
                    && snapshot.names().isSound(statement)
                    && !isLiteral(statement)) {
                snapshot.finding(statement)
                        .flatMap(found -> hint(snapshot.file(), found))
                        .ifPresent(hints::add);
            }
        }
        return hints;
    }

    private static boolean isLiteral(Statement statement) {
        if (statement instanceof Statement.Parameter) {
            return true;
        }
        if (!(statement instanceof Statement.Definition definition)) {
            return false;
        }
        Expression value = definition.value();
        return Subject.isPlainNumber(value)
                || (value instanceof Expression.MatrixLiteral
                        && value.children().stream().allMatch(Subject::isPlainNumber));
    }

    private static Optional<Hint> hint(SourceFile file, Finding finding) {
        Statement statement = finding.statement();
        String label = label(finding);
        if (label.isEmpty()
                || (!finding.isOutdated() && repeatsText(label, statement.span().of(file.text())))) {
            return Optional.empty();
        }
        int next = file.tokenIndex(statement.span().end());
        int offset = file.isToken(next, TokenKind.SEMICOLON)
                ? file.tokens().get(next).end()
                : statement.span().end();
        String caption = finding.first().map(Captions::of).orElse("");
        return Optional.of(
                finding.isOutdated()
                        ? new Hint(offset, label + " (outdated)", HoverText.OUTDATED + " " + caption)
                        : new Hint(offset, label, caption));
    }

    private static String label(Finding finding) {
        List<Outcome.Named> results = finding.outcome().results();
        if (finding.statement() instanceof Statement.Assertion) {
            return finding.first().map(InlayHints::verdict).orElse("");
        }
        return results.stream()
                .flatMap(named -> Inlays.of(named.result()).stream()
                        .map(text -> results.size() > 1 ? named.name() + " " + text : text))
                .collect(Collectors.joining(", "));
    }

    private static String verdict(Result assertion) {
        if (!(assertion.value() instanceof TruthValue truth) || truth.all() != Verdict.TRUE) {
            return "";
        }
        String at = assertion.at().isEmpty() ? "" : " " + Captions.at(assertion.at());
        return (truth.trust() == Trust.ESTIMATED ? "holds, not proven" : "✓ proven") + at;
    }

    private static boolean repeatsText(String label, String statement) {
        return statement.replaceAll("[\\s,]", "").endsWith(label.replaceAll("[\\s,]", ""));
    }
}
