package syslens.ide.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import syslens.eval.builtin.Signature;
import syslens.ide.analysis.Callee;
import syslens.ide.analysis.Cursor;
import syslens.ide.analysis.Snapshot;
import syslens.syntax.Span;
import syslens.syntax.TokenKind;

/** Signature help: the ways to call the built-in or method whose arguments are being typed. */
public final class CallTips {
    /**
     * @param documentation Markdown
     * @param activeParameter in the active form; beyond its last if the argument fits none
     */
    public record CallTip(List<Form> forms, String documentation, int activeForm, int activeParameter) {}

    /** One signature. The spans of its parameters lie in {@code label}. */
    public record Form(String label, List<Span> parameters) {}

    private CallTips() {}

    public static Optional<CallTip> at(Snapshot snapshot, int offset) {
        List<Cursor.Bracket> open = new Cursor(snapshot.file(), offset).openBrackets();
        for (int i = open.size() - 1; i >= 0; i--) {
            Optional<Callee> callee = Callee.opening(snapshot, open.get(i));
            if (callee.isPresent()) {
                return Optional.of(tip(snapshot, callee.get(), open.get(i).argumentStarts()));
            }
        }
        return Optional.empty();
    }

    private static CallTip tip(Snapshot snapshot, Callee callee, List<Integer> argumentStarts) {
        int position = argumentStarts.size() - 1;
        int start = argumentStarts.get(position);
        boolean isNamed = snapshot.file().isToken(start, TokenKind.NAME)
                && snapshot.file().isToken(start + 1, TokenKind.ASSIGN);
        Optional<String> name =
                isNamed ? Optional.of(snapshot.bindings().name(start).text()) : Optional.empty();
        List<Signature> signatures = callee.signatures();
        List<Integer> parameters =
                signatures.stream().map(each -> parameter(each, position, name)).toList();
        int active = IntStream.range(0, signatures.size())
                .filter(form ->
                        parameters.get(form) < signatures.get(form).arguments().size())
                .findFirst()
                .orElse(0);
        return new CallTip(
                signatures.stream().map(CallTips::form).toList(),
                callee.documentation(),
                active,
                parameters.get(active));
    }

    private static int parameter(Signature signature, int position, Optional<String> name) {
        List<String> arguments = signature.arguments();
        int more = arguments.indexOf("...");
        for (int i = 0; i < arguments.size() && name.isPresent(); i++) {
            if (arguments.get(i).split(" ", 2)[0].equals(name.get())) {
                return i;
            }
        }
        if (more >= 0) {
            return Math.min(position, more);
        }
        return name.isPresent() ? arguments.size() : position;
    }

    private static Form form(Signature signature) {
        List<Span> parameters = new ArrayList<>();
        int from = signature.text().indexOf('(');
        for (String argument : signature.arguments()) {
            int start = signature.text().indexOf(argument, from);
            from = start + argument.length();
            parameters.add(new Span(start, from));
        }
        return new Form(signature.text(), parameters);
    }
}
