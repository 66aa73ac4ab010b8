package syslens.render.typeset;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A name as it is typeset: {@code k1} and {@code w_n} have subscripts. */
record SymbolName(String base, String subscript) {
    private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L}+?)(?:(\\d+)|_([\\p{L}\\d]{1,2}))");

    static SymbolName of(String name) {
        Matcher parts = SUBSCRIPTED.matcher(name);
        return parts.matches()
                ? new SymbolName(parts.group(1), parts.group(parts.group(2) != null ? 2 : 3))
                : new SymbolName(name, "");
    }
}
