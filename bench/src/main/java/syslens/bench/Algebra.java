package syslens.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Exact resolvents, and formulas in parameters. */
final class Algebra {
    private static final int MASSES = 6;

    /** The answer is the formulas' relative errors at the ends of the range, against the closed forms. */
    private static final String STEP_FORMULAS = """
            param k = 1 in [0, 3]
            plant = ss([0 k+1; -2 -1], [0; 1], [1 0], 0)
            f = stepformulas(plant)
            row = [f.full_rise_time, f.peak_time, f.peak]
            w = sqrt(2*[0; 3] + 7/4)
            truth = [(pi - atan(2*w))./w, pi./w, (1 + exp(-pi./(2*w)))/2]
            answer = [subs(row, k = 0); subs(row, k = 3)]./truth - 1
            """;

    private Algebra() {}

    static List<Row> resolvents(Bench bench) throws IOException {
        String work = "exact `resolvent` in lowest terms, singular E, n = ";
        Pencil small = Pencil.random(bench, 20);
        Pencil large = Pencil.random(bench, 50);
        return List.of(
                Row.against(
                        work + 20,
                        bench.warm("resolvent-20", small.text(), 9),
                        "SymPy",
                        bench.peer("sympy_resolvent", small.e(), small.a(), Answers.POINT),
                        1.0 / 100),
                Row.within(work + 50, bench.warm("resolvent-50", large.text(), 6), 1));
    }

    static List<Row> parameters(Bench bench) throws IOException {
        Measurement formulas = bench.warm("stepformulas", STEP_FORMULAS, 6);
        return List.of(
                Row.within("`stepformulas` to 1e-6, second order, k in [0, 3]", formulas, 1)
                        .requiring(formulas.largest() <= 1e-6)
                        .withAccuracy("off by " + Units.error(formulas.largest())),
                Row.within(
                        "determinant of a spring chain, 12 states, 18 parameters",
                        bench.warm("spring-chain", springChain(), 6),
                        0.05));
    }

    /** Each mass hangs from the one before it, and the first from a wall, by a spring and a damper. */
    private static String springChain() {
        String parameters = IntStream.rangeClosed(1, MASSES)
                .mapToObj(i -> "param m%1$s = 1\nparam c%1$s = 1\nparam k%1$s = 1\n".formatted(i))
                .collect(Collectors.joining());
        return parameters + """
                J = eye(%1$s) - diag(ones(%1$s - 1, 1), -1)
                E = blkdiag(eye(%1$s), %2$s)
                A = [zeros(%1$s), eye(%1$s); -J' * %3$s * J, -J' * %4$s * J]
                answer = det(s*E - A)
                """.formatted(MASSES, diagonal("m"), diagonal("k"), diagonal("c"));
    }

    private static String diagonal(String letter) {
        return IntStream.rangeClosed(1, MASSES)
                .mapToObj(i -> letter + i)
                .collect(Collectors.joining(" ", "diag([", "])"));
    }

    /** The files of two dense matrices of one-digit integers. The last two rows of E are zero. */
    private record Pencil(Path e, Path a) {
        static Pencil random(Bench bench, int size) throws IOException {
            Random random = new Random(size);
            double[] e = random.ints(size * size, -9, 10).asDoubleStream().toArray();
            double[] a = random.ints(size * size, -9, 10).asDoubleStream().toArray();
            Arrays.fill(e, (size - 2) * size, e.length, 0);
            return new Pencil(bench.matrixFile("e-" + size, size, e), bench.matrixFile("a-" + size, size, a));
        }

        String text() {
            return "answer = resolvent(" + Models.load(e) + ", " + Models.load(a) + ")";
        }
    }
}
