package syslens.lsp.features;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import syslens.ide.CodeLenses;
import syslens.ide.results.HoverText;
import syslens.ide.results.InlayHints;
import syslens.lsp.commands.Commands;
import syslens.render.hover.HoverStyle;

/** The requests that show results beside the text. */
final class ResultFeatures {
    private ResultFeatures() {}

    static @Nullable Hover hover(Target target, TextDocumentPositionParams request) {
        HoverStyle style = target.client().hoverStyle();
        String kind = style.markdown() ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT;
        return HoverText.at(
                        target.snapshot(),
                        target.offset(request),
                        style,
                        target.document().summaries())
                .map(hover -> new Hover(new MarkupContent(kind, hover.text()), target.range(hover.span())))
                .orElse(null);
    }

    static List<InlayHint> inlayHints(Target target, InlayHintParams request) {
        if (!target.client().settings().inlayHints()) {
            return List.of();
        }
        return InlayHints.in(target.snapshot(), target.revision().span(request.getRange())).stream()
                .map(hint -> {
                    var translated =
                            new InlayHint(target.revision().position(hint.offset()), Either.forLeft(hint.label()));
                    translated.setTooltip(hint.tooltip());
                    translated.setPaddingLeft(true);
                    return translated;
                })
                .toList();
    }

    static List<CodeLens> codeLenses(Target target) {
        if (!target.client().settings().codeLenses()) {
            return List.of();
        }
        return CodeLenses.of(target.snapshot()).stream()
                .map(lens -> {
                    var argument = Map.of("uri", target.document().uri(), "expression", lens.expression());
                    return new CodeLens(
                            target.range(lens.span()),
                            new Command(lens.title(), Commands.SHOW, List.of(argument)),
                            null);
                })
                .toList();
    }
}
