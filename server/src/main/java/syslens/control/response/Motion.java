package syslens.control.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import syslens.control.NumericSystem;
import syslens.control.SlowFast;
import syslens.math.Trust;
import syslens.math.ball.Polynomial;
import syslens.math.ball.Precision;
import syslens.math.dense.LinearAlgebra;
import syslens.math.dense.Matrix;
import syslens.pencil.Pencil;
import syslens.pencil.Weierstrass;

/**
 * A response as the free motion of one system: y(t) = output exp(generator t) start, or with a power in place of the
 * exponential in discrete time.
 *
 * <p>The finite modes x' = J x + B u are joined to the {@link Input}'s own states w' = F w, u = H w. The algebraic part
 * adds sum M_k u^(k) = sum M_k H F^k w to the output. So nothing is divided by J, which may be singular (Van Loan, IEEE
 * Trans. Automatic Control 23, 1978).
 *
 * @param modes how many of the states, the first ones, belong to the system
 * @param impulses what multiplies the Dirac impulse and its derivatives at time 0, up to the last that is not zero; in
 *     discrete time, the outputs at one, two and more samples before it
 */
record Motion(Matrix generator, Matrix start, Matrix output, int modes, List<Matrix> impulses) {
    /** What moves like the input, and what moves like the system. */
    record Parts(Motion steady, Motion rest) {}

    static Motion of(NumericSystem system, SlowFast split, Input input) {
        NumericSystem slow = split.slow();
        List<Matrix> polynomial = new ArrayList<>(List.of(slow.d()));
        polynomial.addAll(split.derivatives());
        List<Matrix> free = split.form().polynomialPart(system.c(), system.e().multiply(system.x0()));
        List<Matrix> impulses = new ArrayList<>();
        // Horner's rule on sum M_k H F^k; its partial sums are the weights of the impulses that the onset of u causes.
        Matrix tail = Matrix.zeros(system.outputs(), input.generator().rows());
        for (int k = polynomial.size() - 1; k >= 0; k--) {
            Matrix weight = polynomial.get(k).multiply(input.kick()).add(tail.multiply(input.start()));
            impulses.add(0, k < free.size() ? weight.add(Blocks.repeated(free.get(k), input.experiments())) : weight);
            tail = tail.multiply(input.generator()).add(polynomial.get(k).multiply(input.output()));
        }
        Matrix kicked =
                Blocks.repeated(slow.x0(), input.experiments()).add(slow.b().multiply(input.kick()));
        return new Motion(
                Blocks.triangular(slow.a(), slow.b().multiply(input.output()), input.generator()),
                Blocks.above(kicked, input.start()),
                Blocks.beside(slow.c(), tail),
                slow.states(),
                withoutTrailingZeros(impulses));
    }

    /** A motion with no input and no impulses. */
    static Motion free(Matrix generator, Matrix start, Matrix output) {
        return new Motion(generator, start, output, generator.rows(), List.of());
    }

    /** The map from x(0-) to x(t). */
    static Motion transition(NumericSystem system, Weierstrass form) {
        Weierstrass.Part finite = form.finite();
        Matrix identity = Matrix.identity(system.states());
        return new Motion(
                finite.dynamics(),
                form.index() == 0 ? identity : finite.equations().multiply(system.e()),
                finite.states(),
                finite.dynamics().rows(),
                withoutTrailingZeros(form.polynomialPart(identity, system.e())));
    }

    static List<Matrix> withoutTrailingZeros(List<Matrix> weights) {
        int count = weights.size();
        while (count > 0 && SlowFast.mayBeZero(weights.get(count - 1))) {
            count--;
        }
        return List.copyOf(weights.subList(0, count));
    }

    /** This motion with its long fractions rounded: an exponential gains nothing from them, and they slow products. */
    Motion shortened() {
        return map(Motion::withShortFractions);
    }

    Trust trust() {
        return generator.trust().and(start.trust()).and(output.trust());
    }

    boolean isReal() {
        return generator.isReal() && start.isReal() && output.isReal();
    }

    /** This motion with a change made to its generator, its start and its output. */
    Motion map(UnaryOperator<Matrix> change) {
        return new Motion(change.apply(generator), change.apply(start), change.apply(output), modes, impulses);
    }

    private static Matrix withShortFractions(Matrix matrix) {
        return matrix.map(entry -> entry.re()
                        .exact()
                        .filter(exact -> exact.bitLength() > Precision.bits())
                        .isPresent()
                ? entry.rounded()
                : entry);
    }

    /**
     * This motion as a sum, if J and F share no eigenvalue: then the states x = X w, with J X + B H = X F, follow the
     * input, and the rest moves by J alone. For the characteristic polynomial q of F, q(J) X is a finite sum in J, B H
     * and F (Jameson, SIAM J. Appl. Math. 16, 1968).
     */
    Optional<Parts> parts() {
        int size = generator.rows() - modes;
        Matrix dynamics = generator.block(0, 0, modes, modes);
        Matrix source = generator.block(modes, modes, size, size);
        if (modes == 0) {
            return Optional.empty();
        }
        Polynomial characteristic =
                size == 0 ? Polynomial.ONE : Pencil.of(source).determinant();
        Matrix identity = Matrix.identity(modes);
        Matrix partial = identity;
        Matrix sum = Matrix.zeros(modes, size);
        for (int power = size - 1; power >= 0; power--) {
            sum = sum.multiply(source).subtract(partial.multiply(generator.block(0, modes, modes, size)));
            partial = partial.multiply(dynamics).add(identity.multiply(characteristic.coefficient(power)));
        }
        if (LinearAlgebra.determinant(partial).containsZero()) {
            return Optional.empty();
        }
        Matrix following = LinearAlgebra.solve(partial, sum);
        Matrix observed = output.block(0, 0, output.rows(), modes);
        Matrix onset = start.block(modes, 0, size, start.columns());
        return Optional.of(new Parts(
                free(source, onset, observed.multiply(following).add(output.block(0, modes, output.rows(), size))),
                free(
                        dynamics,
                        start.block(0, 0, modes, start.columns()).subtract(following.multiply(onset)),
                        observed)));
    }

    /** The motions of the groups of states that do not act on one another. */
    Stream<Motion> uncoupled() {
        int[] group = IntStream.range(0, generator.rows()).toArray();
        generator.forEachNonZero((i, j) -> {
            int kept = group[i];
            int joined = group[j];
            Arrays.setAll(group, state -> group[state] == joined ? kept : group[state]);
        });
        return Arrays.stream(group)
                .distinct()
                .mapToObj(label -> restrictedTo(IntStream.range(0, group.length)
                        .filter(state -> group[state] == label)
                        .toArray()));
    }

    /**
     * This discrete motion from its second sample on, in fewer states, if some only delay: those that act on no state,
     * or else those that no state acts on.
     */
    Optional<Motion> afterDelay() {
        BitSet acting = new BitSet();
        BitSet driven = new BitSet();
        generator.forEachNonZero((i, j) -> {
            driven.set(i);
            acting.set(j);
        });
        boolean sinks = acting.cardinality() < generator.rows();
        int[] kept = (sinks ? acting : driven).stream().toArray();
        if (kept.length == generator.rows() || kept.length == 0) {
            return Optional.empty();
        }
        return Optional.of(
                sinks
                        ? free(generator, start, output.multiply(generator)).restrictedTo(kept)
                        : free(generator, generator.multiply(start), output).restrictedTo(kept));
    }

    private Motion restrictedTo(int[] states) {
        return free(
                generator.select(states, states),
                start.select(states, IntStream.range(0, start.columns()).toArray()),
                output.select(IntStream.range(0, output.rows()).toArray(), states));
    }

    /** The response, given the transition matrix of the generator. */
    Matrix through(Matrix transition) {
        Matrix moved = start.isIdentity() ? transition : transition.multiply(start);
        return output.isIdentity() ? moved : output.multiply(moved);
    }
}
