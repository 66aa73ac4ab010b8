package syslens.lsp.features;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;
import syslens.ide.Folding;
import syslens.ide.Outline;
import syslens.lsp.client.Ability;

/** The requests about the structure of a file. */
final class OutlineFeatures {
    /** The protocol's {@code SymbolInformation}, for clients that cannot nest symbols. LSP4J's class is deprecated. */
    record FlatSymbol(
            String name,
            SymbolKind kind,
            Location location,
            @Nullable String containerName) {}

    private OutlineFeatures() {}

    static List<?> symbols(Target target) {
        List<Outline.Symbol> symbols = Outline.of(target.snapshot());
        return target.client().can(Ability.NESTED_SYMBOLS)
                ? nested(target, symbols)
                : flat(target, symbols, null).toList();
    }

    static List<FoldingRange> folds(Target target) {
        return Folding.of(target.snapshot()).stream()
                .map(fold -> {
                    var range = new FoldingRange(fold.firstLine(), fold.lastLine());
                    range.setKind(
                            switch (fold.kind()) {
                                case CODE -> null;
                                case COMMENT -> FoldingRangeKind.Comment;
                                case SECTION -> FoldingRangeKind.Region;
                            });
                    return range;
                })
                .toList();
    }

    private static List<DocumentSymbol> nested(Target target, List<Outline.Symbol> symbols) {
        return symbols.stream()
                .map(symbol -> new DocumentSymbol(
                        symbol.name(),
                        kind(symbol),
                        target.range(symbol.span()),
                        target.range(symbol.nameSpan()),
                        symbol.detail(),
                        nested(target, symbol.children())))
                .toList();
    }

    private static Stream<FlatSymbol> flat(Target target, List<Outline.Symbol> symbols, @Nullable String container) {
        return symbols.stream()
                .flatMap(symbol -> Stream.concat(
                        Stream.of(
                                new FlatSymbol(symbol.name(), kind(symbol), target.location(symbol.span()), container)),
                        flat(target, symbol.children(), symbol.name())));
    }

    private static SymbolKind kind(Outline.Symbol symbol) {
        return switch (symbol.kind()) {
            case VARIABLE -> SymbolKind.Variable;
            case PARAMETER -> SymbolKind.Constant;
            case SYSTEM -> SymbolKind.Class;
            case FIELD -> SymbolKind.Field;
            case ASSERTION -> SymbolKind.Boolean;
        };
    }
}
