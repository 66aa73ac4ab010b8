package syslens.lsp.features;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;
import syslens.ide.typing.CallTips;
import syslens.ide.typing.Completions;
import syslens.ide.typing.Suggestion;
import syslens.lsp.client.Ability;
import syslens.lsp.client.Client;
import syslens.syntax.Span;

/** The requests that help while typing. */
final class TypingFeatures {
    private TypingFeatures() {}

    static List<CompletionItem> completions(Target target, TextDocumentPositionParams request) {
        List<Suggestion> suggestions = Completions.at(target.snapshot(), target.offset(request));
        return IntStream.range(0, suggestions.size())
                .mapToObj(rank -> item(target, suggestions.get(rank), rank))
                .toList();
    }

    static @Nullable SignatureHelp signatureHelp(Target target, TextDocumentPositionParams request) {
        return CallTips.at(target.snapshot(), target.offset(request))
                .map(tip -> new SignatureHelp(
                        tip.forms().stream()
                                .map(form -> signature(form, tip.documentation(), target.client()))
                                .toList(),
                        tip.activeForm(),
                        tip.activeParameter()))
                .orElse(null);
    }

    private static CompletionItem item(Target target, Suggestion suggestion, int rank) {
        boolean snippets = target.client().can(Ability.SNIPPETS);
        var item = new CompletionItem(suggestion.label());
        item.setKind(kind(suggestion.kind()));
        item.setDetail(suggestion.detail());
        item.setSortText(String.format(Locale.ROOT, "%06d", rank));
        item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(new TextEdit(
                target.range(suggestion.replaced()), snippets ? suggestion.snippet() : suggestion.text())));
        if (!suggestion.documentation().isEmpty()) {
            item.setDocumentation(
                    markup(suggestion.documentation(), target.client().can(Ability.MARKDOWN_COMPLETIONS)));
        }
        return item;
    }

    private static CompletionItemKind kind(Suggestion.Kind kind) {
        return switch (kind) {
            case VARIABLE -> CompletionItemKind.Variable;
            case PARAMETER -> CompletionItemKind.TypeParameter;
            case SYSTEM -> CompletionItemKind.Class;
            case FIELD -> CompletionItemKind.Field;
            case FUNCTION -> CompletionItemKind.Function;
            case CONSTANT -> CompletionItemKind.Constant;
            case METHOD -> CompletionItemKind.Method;
            case ARGUMENT -> CompletionItemKind.Property;
            case DIRECTIVE -> CompletionItemKind.Keyword;
            case SNIPPET -> CompletionItemKind.Snippet;
        };
    }

    private static SignatureInformation signature(CallTips.Form form, String documentation, Client client) {
        var signature = new SignatureInformation(form.label());
        signature.setDocumentation(markup(documentation, client.can(Ability.MARKDOWN_SIGNATURES)));
        signature.setParameters(form.parameters().stream()
                .map(span -> parameter(form.label(), span, client))
                .toList());
        return signature;
    }

    private static ParameterInformation parameter(String signature, Span span, Client client) {
        var parameter = new ParameterInformation(span.of(signature));
        if (client.can(Ability.PARAMETER_OFFSETS)) {
            parameter.setLabel(Tuple.two(span.start(), span.end()));
        }
        return parameter;
    }

    private static Either<String, MarkupContent> markup(String text, boolean markdown) {
        return markdown ? Either.forRight(new MarkupContent(MarkupKind.MARKDOWN, text)) : Either.forLeft(text);
    }
}
