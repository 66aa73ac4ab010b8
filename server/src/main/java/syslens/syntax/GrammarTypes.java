package syslens.syntax;

import org.antlr.v4.runtime.Vocabulary;
import syslens.grammar.SysLexer;

/** Pairs each {@link TokenKind} with the grammar's token type of the same name. */
final class GrammarTypes {
    private static final TokenKind[] KINDS = new TokenKind[SysLexer.VOCABULARY.getMaxTokenType() + 1];
    private static final int[] TYPES = new int[TokenKind.values().length];

    static {
        Vocabulary vocabulary = SysLexer.VOCABULARY;
        for (int type = 1; type < KINDS.length; type++) {
            if (type != SysLexer.SPACE && type != SysLexer.INVISIBLE) {
                KINDS[type] = TokenKind.valueOf(vocabulary.getSymbolicName(type));
                TYPES[KINDS[type].ordinal()] = type;
            }
        }
    }

    private GrammarTypes() {}

    static TokenKind kind(int type) {
        return KINDS[type];
    }

    static int type(TokenKind kind) {
        return TYPES[kind.ordinal()];
    }
}
