package syslens.ide.analysis;

import java.util.IdentityHashMap;
import java.util.Map;
import syslens.eval.names.Definition;
import syslens.eval.names.Resolution;
import syslens.syntax.SourceFile;
import syslens.syntax.tree.Statement;

/**
 * A 64-bit FNV-1a hash, for each statement, of its text and of all the statements on which it depends. A result is as new
 * as the text if its statement's fingerprint has not changed.
 */
final class Fingerprints {
    private static final long OFFSET_BASIS = 0xCBF29CE484222325L;
    private static final long PRIME = 0x100000001B3L;

    private final Map<Statement, Long> hashes = new IdentityHashMap<>();

    Fingerprints(SourceFile file, Resolution names) {
        for (Statement statement : file.statements()) {
            long hash = mix(OFFSET_BASIS, names.isSound(statement) ? 1 : 0);
            for (int i = statement.fullSpan().start(); i < statement.span().end(); i++) {
                hash = mix(hash, file.text().charAt(i));
            }
            for (Definition used : names.dependencies(statement)) {
                hash = mix(hash, of(used.statement()));
            }
            hashes.put(statement, hash);
        }
    }

    long of(Statement statement) {
        return hashes.getOrDefault(statement, 0L);
    }

    private static long mix(long hash, long value) {
        return (hash ^ value) * PRIME;
    }
}
