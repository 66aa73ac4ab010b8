package syslens.lsp.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import syslens.ide.Coloring;

/** Semantic tokens, which the protocol packs as five numbers each, with positions relative to the token before. */
final class TokenFeature {
    private static final List<String> TYPES =
            Arrays.stream(Coloring.Kind.values()).map(Coloring.Kind::tokenType).toList();

    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(TYPES, List.of("declaration"));

    private TokenFeature() {}

    static SemanticTokens tokens(Target target) {
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Coloring.Colored token : Coloring.of(target.snapshot())) {
            Position start = target.revision().position(token.span().start());
            int lines = start.getLine() - previous.getLine();
            data.add(lines);
            data.add(start.getCharacter() - (lines == 0 ? previous.getCharacter() : 0));
            data.add(token.span().length());
            data.add(TYPES.indexOf(token.kind().tokenType()));
            data.add(token.isDefinition() ? 1 : 0);
            previous = start;
        }
        return new SemanticTokens(data);
    }
}
