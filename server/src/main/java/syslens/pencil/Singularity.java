package syslens.pencil;

import java.util.List;
import java.util.stream.IntStream;
import syslens.math.MathException;
import syslens.math.ball.Scalar;
import syslens.math.dense.Matrix;
import syslens.math.exact.Rational;

/** The error for a singular pencil, which points at what is wrong in the model. */
public final class Singularity {
    public static final String CODE = "singular-pencil";

    private static final int MOST_LISTED = 12;

    /** A point that no model's numbers single out, so that the null vectors there have their full support. */
    private static final Scalar ORDINARY_POINT = Scalar.of(Rational.of(104_729, 130_363));

    private Singularity() {}

    /** Reads the equations and the states at fault from the null vectors of sE - A, left and right. */
    static MathException of(Pencil pencil) {
        Matrix sample = pencil.at(ORDINARY_POINT);
        return naming(support(sample.transpose()), support(sample));
    }

    /** The error for these equations and states, counted from 0. */
    public static MathException naming(List<Integer> equations, List<Integer> states) {
        String rows = equations.size() == 1
                ? "Equation " + list(equations) + " reads 0 = 0 without the input"
                : "Equations " + list(equations) + " are dependent";
        String columns = states.size() == 1 ? "state " + list(states) + " is" : "states " + list(states) + " are";
        String details =
                equations.isEmpty() || states.isEmpty() ? "" : " " + rows + ", and " + columns + " undetermined.";
        return new MathException(
                CODE,
                "The pencil sE - A is singular: its determinant is 0 for every s." + details
                        + " Only structure(...) answers for such a system.");
    }

    private static List<Integer> support(Matrix matrix) {
        Matrix basis = NullSpace.of(matrix).basis();
        return IntStream.range(0, basis.rows())
                .filter(i -> IntStream.range(0, basis.columns())
                        .anyMatch(j -> !basis.get(i, j).containsZero()))
                .boxed()
                .toList();
    }

    private static String list(List<Integer> places) {
        List<String> shown = places.stream()
                .limit(MOST_LISTED)
                .map(place -> String.valueOf(place + 1))
                .toList();
        if (places.size() > MOST_LISTED) {
            return String.join(", ", shown) + " and " + (places.size() - MOST_LISTED) + " more";
        }
        int last = shown.size() - 1;
        return last <= 0
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }
}
