package syslens.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Set;

/**
 * Pairs the brackets of a file in one pass, and each {@code for} or {@code if} with its {@code end}. A bracket that is
 * still open where a new statement clearly begins is left without a partner, so that it cannot take one from further on.
 */
final class Brackets {
    static final int UNCLOSED = -1;

    private static final Set<String> BLOCK_WORDS = Set.of("for", "parfor", "while", "if", "switch", "try", "function");
    private static final Set<String> END_WORDS =
            Set.of("endfor", "endwhile", "endif", "endswitch", "end_try_catch", "endfunction");

    private final TokenRun run;
    private final int[] partners;
    private final Deque<Integer> open = new ArrayDeque<>();
    private final Deque<Integer> openWords = new ArrayDeque<>();

    /** The brace of the system block that is open, which only ever is the outermost bracket. */
    private int block = UNCLOSED;

    Brackets(TokenRun run) {
        this.run = run;
        this.partners = new int[run.size()];
        Arrays.fill(partners, UNCLOSED);
        for (int i = 0; i < run.size(); i++) {
            visit(i);
        }
    }

    /** The index of the token that closes the one at {@code index}, or {@link #UNCLOSED}. */
    int partner(int index) {
        return partners[index];
    }

    /** Whether only a statement can begin with this token, or else a named argument. */
    static boolean beginsStatement(TokenRun run, int index) {
        return switch (run.kind(index)) {
            case PARAM, SYSTEM, ASSERT, DIRECTIVE -> true;
            default -> run.isDefinition(index) || run.multipleDefinitionSign(index) >= 0;
        };
    }

    /** Whether this brace opens a block of definitions, even under a mistyped heading, rather than a list. */
    static boolean opensBlock(TokenRun run, int index) {
        if (run.kind(index) != TokenKind.OPEN_BRACE) {
            return false;
        }
        int before = index - 1;
        while (before > 0 && run.kind(before) == TokenKind.NEWLINE) {
            before--;
        }
        return run.kind(before - 1) == TokenKind.SYSTEM
                || (run.kind(index - 1) != TokenKind.NEWLINE && run.isDefinition(skipLineBreaks(run, index + 1)));
    }

    static int skipLineBreaks(TokenRun run, int index) {
        int next = index;
        while (next < run.size() && run.kind(next) == TokenKind.NEWLINE) {
            next++;
        }
        return next;
    }

    private void visit(int index) {
        TokenKind kind = run.kind(index);
        if (run.kind(index - 1) == TokenKind.NEWLINE && beginsStatement(run, index) && !isNamedArgument(index)) {
            open.clear();
            block = kind == TokenKind.SYSTEM ? UNCLOSED : block;
        }
        if (open.isEmpty() && block == UNCLOSED && opensBlock(run, index)) {
            block = index;
        } else if (kind.opens()) {
            open.push(index);
        } else if (kind.closes()) {
            close(index);
        } else if (open.isEmpty() && block == UNCLOSED) {
            visitWord(index);
        }
    }

    private boolean isNamedArgument(int index) {
        if (open.isEmpty() || run.kind(open.element()) != TokenKind.OPEN_PAREN || !run.isDefinition(index)) {
            return false;
        }
        int before = index - 1;
        while (run.kind(before) == TokenKind.NEWLINE) {
            before--;
        }
        return run.kind(before) == TokenKind.COMMA || run.kind(before) == TokenKind.OPEN_PAREN;
    }

    /** A closing bracket of the wrong kind still closes: the parser will report it. */
    private void close(int index) {
        boolean inList = !open.isEmpty() && run.kind(open.element()) == TokenKind.OPEN_BRACE;
        if (run.kind(index) == TokenKind.CLOSE_BRACE && block != UNCLOSED && !inList) {
            partners[block] = index;
            block = UNCLOSED;
            open.clear();
        } else if (!open.isEmpty()) {
            partners[open.pop()] = index;
        }
    }

    private void visitWord(int index) {
        boolean isName = run.kind(index) == TokenKind.NAME && !run.isDefinition(index);
        if (run.kind(index) == TokenKind.END || (isName && END_WORDS.contains(run.text(index)))) {
            if (!openWords.isEmpty()) {
                partners[openWords.pop()] = index;
            }
        } else if (isName && run.kind(index - 1).isSeparator() && BLOCK_WORDS.contains(run.text(index))) {
            openWords.push(index);
        }
    }
}
