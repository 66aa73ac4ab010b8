package syslens.syntax;

import java.util.List;

/** Consecutive tokens with their source. Looking past either end finds an empty line break, so lookahead is safe. */
record TokenRun(String source, List<Token> tokens) {
    int size() {
        return tokens.size();
    }

    Token get(int index) {
        if (index >= 0 && index < size()) {
            return tokens.get(index);
        }
        int edge = tokens.isEmpty()
                ? 0
                : index < 0 ? tokens.get(0).start() : tokens.get(size() - 1).end();
        return new Token(TokenKind.NEWLINE, edge, edge, false);
    }

    TokenKind kind(int index) {
        return index >= 0 && index < size() ? tokens.get(index).kind() : TokenKind.NEWLINE;
    }

    /** Whether the tokens from {@code index} on are of these kinds. */
    boolean matches(int index, TokenKind... kinds) {
        for (int i = 0; i < kinds.length; i++) {
            if (kind(index + i) != kinds[i]) {
                return false;
            }
        }
        return true;
    }

    String text(int index) {
        return get(index).text(source);
    }

    Span span(int index) {
        return get(index).span();
    }

    Span span() {
        return span(0).to(span(size() - 1));
    }

    TokenRun slice(int from, int to) {
        return new TokenRun(source, tokens.subList(from, to));
    }

    /** Whether {@code name =} starts here. */
    boolean isDefinition(int index) {
        return matches(index, TokenKind.NAME, TokenKind.ASSIGN);
    }

    /** The index of the {@code =} if {@code [a, ~] =} starts here, or else -1. */
    int multipleDefinitionSign(int index) {
        if (kind(index) != TokenKind.OPEN_BRACKET) {
            return -1;
        }
        int next = index + 1;
        while (kind(next) == TokenKind.NAME || kind(next) == TokenKind.NOT || kind(next) == TokenKind.COMMA) {
            next++;
        }
        return matches(next, TokenKind.CLOSE_BRACKET, TokenKind.ASSIGN) ? next + 1 : -1;
    }
}
