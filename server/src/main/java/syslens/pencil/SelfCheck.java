package syslens.pencil;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import syslens.math.Budget;
import syslens.math.exact.modular.ModularMatrix;
import syslens.math.exact.modular.ModularPolynomials;
import syslens.math.exact.modular.PrimeField;

/**
 * Tests reconstructed minors modulo a prime that took no part in them, at a small part of their cost. A failure is a
 * fault of this library, never of the input.
 */
final class SelfCheck {
    private final PrimeField field;
    private final IntegerSystem.Image image;
    private final int states;
    private final long[] determinant;
    private final long[][] numerators;

    SelfCheck(IntegerSystem system, IntegerSystem.Minors minors) {
        field = PrimeField.number(system.primes() + 1);
        image = system.modulo(field);
        states = system.states();
        determinant = field.of(minors.determinant());
        BigInteger[][] integers = minors.numerators();
        numerators = new long[integers.length][];
        for (int entry = 0; entry < integers.length; entry++) {
            Budget.check();
            numerators[entry] = field.of(integers[entry]);
        }
    }

    /** Whether the polynomials agree, at one point, with a direct elimination there. */
    boolean agreesAtAPoint() {
        long point = field.of(IntegerSystem.ORDINARY_POINT);
        long value = ModularPolynomials.evaluate(field, determinant, point);
        Optional<ModularMatrix.Solution> direct = image.pencilAt(point).solve(image.b());
        if (direct.isEmpty()) {
            return value == 0;
        }
        long[] expected = image.c()
                .multiply(direct.get().matrix())
                .addMultiple(field.one(), image.d())
                .multiply(value)
                .toArray();
        long[] actual = new long[expected.length];
        Arrays.setAll(actual, entry -> ModularPolynomials.evaluate(field, numerators[entry], point));
        return value == direct.get().determinant() && Arrays.equals(expected, actual);
    }

    /**
     * For a whole adjugate, whether E P_(k-1) - A P_k = alpha_k I holds on a probe vector and k alpha_k = tr(E
     * P_(k-1)), for every k (Chen and Sun's identities). Here B holds the row scales, and stands in for I.
     */
    boolean satisfiesIdentities() {
        long[] weights = new long[states];
        Arrays.setAll(weights, i -> field.pow(field.of(IntegerSystem.ORDINARY_POINT), i + 1L));
        ModularMatrix probe = ModularMatrix.ofElements(field, states, 1, weights);
        Optional<ModularMatrix.Solution> unscaled = image.b().solve(image.e());
        ModularMatrix previous = coefficient(states);
        for (int k = 0; k <= states; k++) {
            ModularMatrix current = coefficient(k);
            long[] left = image.e().multiply(previous.multiply(probe)).toArray();
            long[] right = image.a()
                    .multiply(current.multiply(probe))
                    .addMultiple(determinant[k], image.b().multiply(probe))
                    .toArray();
            boolean traceFails = unscaled.isPresent()
                    && unscaled.get().matrix().traceOfProduct(previous) != field.multiply(field.of(k), determinant[k]);
            if (traceFails || !Arrays.equals(left, right)) {
                return false;
            }
            previous = current;
        }
        return true;
    }

    private ModularMatrix coefficient(int power) {
        long[] entries = new long[numerators.length];
        Arrays.setAll(entries, entry -> numerators[entry][power]);
        return ModularMatrix.ofElements(field, states, states, entries);
    }
}
