package syslens.ide.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import syslens.eval.Result;
import syslens.eval.builtin.Builtin;
import syslens.eval.names.Directives;
import syslens.ide.analysis.Callee;
import syslens.ide.analysis.Cursor;
import syslens.ide.analysis.Snapshot;
import syslens.render.hover.HoverStyle;
import syslens.render.hover.Hovers;
import syslens.render.text.Markdown;
import syslens.syntax.SourceFile;
import syslens.syntax.Span;
import syslens.syntax.Token;
import syslens.syntax.TokenKind;
import syslens.syntax.tree.Expression.Name;

/**
 * A hover: the value of the name or expression at the cursor, or the documentation of a directive, method or built-in.
 *
 * @param span what it is about
 * @param text Markdown or plain text, as the style asks
 */
public record HoverText(Span span, String text) {
    public static final String OUTDATED = "Outdated: this result is older than the text.";

    private static final RecentHovers RECENT = new RecentHovers();

    private static final Map<String, String> SYMBOLS = Map.of(
            "s", "The symbol of the Laplace transform. A formula in `s` serves wherever a system does.",
            "z", "The symbol of the z-transform. `z = tf('z', Ts)` gives it the sample time that a system needs.",
            "t", "The symbol of time, in seconds. `expm(A*t)` and `step(sys, t)` are closed forms in it.");

    public static Optional<HoverText> at(Snapshot snapshot, int offset, HoverStyle style, SystemSummaries summaries) {
        return new Writer(snapshot, style, summaries).at(offset);
    }

    private record Writer(Snapshot snapshot, HoverStyle style, SystemSummaries summaries) {
        Optional<HoverText> at(int offset) {
            Cursor cursor = new Cursor(snapshot.file(), offset);
            int token = cursor.pointedToken();
            Optional<Subject> subject = Subject.at(snapshot, offset);
            Optional<Callee> callee = Callee.named(snapshot, token).or(() -> ownerOfArgument(cursor, token));
            if (callee.isPresent()) {
                Optional<Subject> call = subject.filter(found -> found.result().isPresent() && !isArgumentName(token));
                Span span = call.map(Subject::span)
                        .orElse(snapshot.file().tokens().get(token).span());
                String documentation = documentation(callee.get());
                return Optional.of(new HoverText(
                        span, call.map(found -> value(found) + rule()).orElse("") + documentation));
            }
            return directive(token)
                    .or(() -> symbol(token))
                    .or(() -> subject.map(found -> new HoverText(found.span(), value(found))));
        }

        private boolean isArgumentName(int token) {
            return snapshot.file().isToken(token, TokenKind.NAME)
                    && snapshot.file().isToken(token + 1, TokenKind.ASSIGN)
                    && snapshot.bindings().definitionOf(token).isEmpty();
        }

        private Optional<Callee> ownerOfArgument(Cursor cursor, int token) {
            List<Cursor.Bracket> open = isArgumentName(token) ? cursor.openBrackets() : List.of();
            return open.isEmpty() ? Optional.empty() : Callee.opening(snapshot, open.get(open.size() - 1));
        }

        private String documentation(Callee callee) {
            Optional<Builtin> builtin = callee.builtin();
            return builtin.isPresent()
                    ? Hovers.builtin(builtin.get(), style)
                    : explain(callee.usage(), callee.documentation());
        }

        private Optional<HoverText> directive(int token) {
            SourceFile file = snapshot.file();
            if (!file.isToken(token, TokenKind.DIRECTIVE)) {
                return Optional.empty();
            }
            Token typed = file.tokens().get(token);
            return Directives.ALL.stream()
                    .filter(kind -> typed.text(file.text()).equals("@" + kind.name()))
                    .map(kind -> new HoverText(typed.span(), explain(kind.usage(), kind.documentation())))
                    .findFirst();
        }

        private Optional<HoverText> symbol(int token) {
            SourceFile file = snapshot.file();
            if (!file.isToken(token, TokenKind.NAME)
                    || file.isToken(token - 1, TokenKind.DOT)
                    || snapshot.bindings().definitionOf(token).isPresent()) {
                return Optional.empty();
            }
            Name name = snapshot.bindings().name(token);
            return Optional.ofNullable(SYMBOLS.get(name.text()))
                    .map(meaning -> new HoverText(name.span(), explain(name.text(), meaning)));
        }

        private String value(Subject subject) {
            List<String> paragraphs = new ArrayList<>();
            Optional<String> obstacle = Obstacles.of(snapshot, subject.source());
            if (subject.result().isEmpty()) {
                return note(obstacle.map(reason -> "No value. " + reason).orElseGet(() -> whyNoValue(subject)));
            }
            if (subject.isOutdated()) {
                paragraphs.add(
                        note(OUTDATED + obstacle.map(reason -> " " + reason).orElse("")));
            }
            paragraphs.add(result(subject.title(), subject.result().get()));
            return String.join("\n\n", paragraphs);
        }

        private String result(String title, Result result) {
            return RECENT.of(title, result, summaries.of(result.value(), snapshot.parameters()), style);
        }

        private String whyNoValue(Subject subject) {
            boolean evaluated = snapshot.finding(subject.source())
                    .filter(found -> !found.isOutdated())
                    .isPresent();
            return evaluated ? "This part was not needed, so it has no value of its own." : "Not evaluated yet.";
        }

        private String explain(String usage, String markdown) {
            return (style.markdown() ? Markdown.block(usage) : usage) + "\n\n" + markdown;
        }

        private String note(String sentence) {
            return style.markdown() ? "*" + Markdown.escape(sentence) + "*" : sentence;
        }

        private String rule() {
            return style.markdown() ? "\n\n---\n\n" : "\n\n";
        }
    }
}
