package syslens.eval.functions;

import java.util.Locale;
import syslens.eval.builtin.Call;
import syslens.eval.builtin.MethodChoice;
import syslens.eval.builtin.Operand;
import syslens.math.formula.Formula;
import syslens.pencil.DftMethod;
import syslens.pencil.FaddeevMethod;
import syslens.pencil.ResolventMethod;
import syslens.pencil.VandermondeMethod;

/** Turns the governing {@code @method} into a {@link ResolventMethod}. */
final class ResolventOptions {
    private ResolventOptions() {}

    static String[] names() {
        return new String[] {"vandermonde", "dft", "faddeev"};
    }

    static ResolventMethod method(Call call) {
        return call.method().map(ResolventOptions::method).orElseGet(ResolventMethod::auto);
    }

    private static ResolventMethod method(MethodChoice choice) {
        return switch (choice.name()) {
            case "vandermonde" -> new VandermondeMethod(choice.argument("nodes").map(Operand::vector));
            case "dft" -> new DftMethod();
            default ->
                new FaddeevMethod(
                        choice.argument("direction")
                                .map(given -> FaddeevMethod.Direction.valueOf(
                                        given.choice("forward", "backward").toUpperCase(Locale.ROOT))),
                        choice.argument("shift").map(given -> Formula.of(given.scalar())));
        };
    }
}
