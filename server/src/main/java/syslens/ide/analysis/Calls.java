package syslens.ide.analysis;

import java.util.Optional;
import syslens.eval.builtin.Builtin;
import syslens.eval.functions.Library;
import syslens.syntax.tree.Expression;

/** Tells calls from indices. */
public final class Calls {
    private Calls() {}

    /** The built-in that an expression calls, if it is a call. */
    public static Optional<Builtin> builtin(Snapshot snapshot, Expression expression) {
        if (expression instanceof Expression.Application call
                && call.target() instanceof Expression.Name name
                && snapshot.names().definitionOf(name).isEmpty()) {
            return Library.find(name.text());
        }
        return Optional.empty();
    }
}
