package syslens.ide.analysis;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Methods;
import syslens.eval.builtin.Signature;
import syslens.eval.functions.Library;
import syslens.eval.names.Directives;
import syslens.syntax.SourceFile;
import syslens.syntax.TokenKind;

/**
 * A built-in or a method, seen alike: as something that takes arguments.
 *
 * @param options the names that its arguments may be given by
 * @param builtin absent for a method
 */
public record Callee(
        List<Signature> signatures, List<String> options, String documentation, Optional<Builtin> builtin) {
    private static final Pattern QUOTED_WORD = Pattern.compile("\"(\\p{Alpha}+)\"");

    public static Callee of(Builtin builtin) {
        return new Callee(builtin.signatures(), builtin.options(), builtin.documentation(), Optional.of(builtin));
    }

    public static Callee of(Methods.Method method) {
        return new Callee(
                List.of(Signature.parse(method.usage())), method.arguments(), method.documentation(), Optional.empty());
    }

    /** What a token names, unless the file gives that name another meaning. */
    public static Optional<Callee> named(Snapshot snapshot, int token) {
        SourceFile file = snapshot.file();
        if (!file.isToken(token, TokenKind.NAME)
                || file.isToken(token - 1, TokenKind.DOT)
                || file.isToken(token + 1, TokenKind.ASSIGN)) {
            return Optional.empty();
        }
        String name = snapshot.bindings().name(token).text();
        if (isMethodDirective(file, token - 1)) {
            return Methods.find(name).map(Callee::of);
        }
        return snapshot.bindings().definitionOf(token).isPresent()
                ? Optional.empty()
                : Library.find(name).map(Callee::of);
    }

    /** What is called by a bracket. */
    public static Optional<Callee> opening(Snapshot snapshot, Cursor.Bracket bracket) {
        return snapshot.file().isToken(bracket.token(), TokenKind.OPEN_PAREN)
                ? named(snapshot, bracket.token() - 1)
                : Optional.empty();
    }

    public static boolean isMethodDirective(SourceFile file, int token) {
        return file.isToken(token, TokenKind.DIRECTIVE)
                && file.tokens().get(token).text(file.text()).equals("@" + Directives.METHOD);
    }

    /** The words that an argument may choose among, such as {@code zoh}: those that its manual entry quotes. */
    public List<String> choices() {
        return QUOTED_WORD
                .matcher(documentation + usage())
                .results()
                .map(quoted -> quoted.group(1))
                .distinct()
                .toList();
    }

    /** Its signatures, one on each line. */
    public String usage() {
        return String.join("\n", signatures.stream().map(Signature::text).toList());
    }
}
