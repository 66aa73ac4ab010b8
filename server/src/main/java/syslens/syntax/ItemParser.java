package syslens.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.atn.PredictionMode;
import syslens.grammar.SysParser;

/** Runs the grammar's parser on one item. A token of the parse tree has the same index as in the item. */
final class ItemParser {
    private ItemParser() {}

    /**
     * Parses an item whose {@link Separators} are explicit.
     *
     * @throws SyntaxException at the first token that does not fit
     */
    static SysParser.ItemContext parse(TokenRun item) {
        List<CommonToken> tokens = new ArrayList<>(item.size() + 1);
        for (Token token : item.tokens()) {
            tokens.add(new CommonToken(GrammarTypes.type(token.kind())));
        }
        tokens.add(new CommonToken(CommonToken.EOF));
        SysParser parser = new SysParser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new StopAtFirstError(item));
        // No decision of the grammar depends on the calling rule, so the faster mode accepts the same language.
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        return parser.item();
    }

    private static final class StopAtFirstError extends DefaultErrorStrategy {
        private final TokenRun item;

        StopAtFirstError(TokenRun item) {
            this.item = item;
        }

        @Override
        public void reportError(Parser parser, RecognitionException error) {
            throw stopAt(error.getOffendingToken());
        }

        @Override
        public org.antlr.v4.runtime.Token recoverInline(Parser parser) {
            throw stopAt(parser.getCurrentToken());
        }

        @Override
        public void sync(Parser parser) {
            // Nothing is recovered within an item.
        }

        private SyntaxException stopAt(org.antlr.v4.runtime.Token token) {
            return new SyntaxException(SyntaxErrors.explain(item, token.getTokenIndex()));
        }
    }
}
