package syslens.eval.builtin;

import java.util.List;
import java.util.Optional;

/** The table of what {@code @method} can name. Each built-in lists those that it obeys. */
public final class Methods {
    /** The method of every call that no directive governs. */
    public static final String AUTO = "auto";

    /**
     * One method.
     *
     * @param usage how it is written, with its defaults
     * @param arguments their names in order; each may be given by position or by name
     */
    public record Method(String name, String usage, List<String> arguments, String documentation) {
        /** The least that can be written to select it. */
        public String shortestUse() {
            return switch (name) {
                case "pade" -> "pade(6, 6)";
                case "eigenseries" -> "eigenseries(3)";
                default -> name;
            };
        }
    }

    private static final List<Method> ALL = List.of(
            method(AUTO, "The default: whatever proves the asked digits soonest."),
            method("idempotent", "`exp(M) = I + (e - 1) M`, for a matrix with `M^2 = M`."),
            method("nilpotent", "The finite Taylor series of a matrix some power of which is zero."),
            method("explicit2x2", "The closed form for a 2x2 matrix, from its trace and determinant."),
            method("sylvester", "Sylvester's interpolation formula on the eigenvalues."),
            method("laplace", "The inverse Laplace transform of the resolvent, by partial fractions."),
            method(
                    "taylor(tol = 1e-13, degree = N, bound = \"apriori\", scale = 1, interval = [0, a])",
                    "A Taylor polynomial, reduced by Cayley-Hamilton. Give its `degree`, or a `tol` for the `\"apriori\"` or `\"power\"` bound to meet."),
            method(
                    "chebyshev(order = 5, interval = [0, a], radius = 1)",
                    "A continued fraction tuned by Chebyshev polynomials: centred on `interval`, or direct without one. An imaginary `radius` tunes it for an oscillatory spectrum."),
            method(
                    "pade(p, l, scale = 1, interval = [0, a])",
                    "The Pade approximant with denominator degree `p` and numerator degree `l`, of the argument divided by `scale`, raised to the power `scale`."),
            method(
                    "eigenseries(degree, interval = [0, a])",
                    "The exponential from series of the eigenvalues in the parameters."),
            method(
                    "vandermonde(nodes = [...])",
                    "Interpolates the determinant and the adjugate through their values at `nodes`."),
            method(
                    "dft",
                    "Interpolates the determinant and the adjugate at roots of unity, by a discrete Fourier transform."),
            method(
                    "faddeev(direction = \"forward\", shift = s0)",
                    "The Faddeev-LeVerrier recursion, `\"forward\"` or `\"backward\"`, about `shift` when both matrices are singular."));

    private Methods() {}

    private static Method method(String usage, String documentation) {
        List<String> arguments = Signature.parse(usage).arguments().stream()
                .map(Methods::leadingName)
                .toList();
        return new Method(leadingName(usage), usage, arguments, documentation);
    }

    private static String leadingName(String text) {
        return text.split("[ (]", 2)[0];
    }

    public static List<Method> all() {
        return ALL;
    }

    public static Optional<Method> find(String name) {
        return ALL.stream().filter(method -> method.name().equals(name)).findFirst();
    }
}
