package syslens.expm.auto;

import syslens.math.dense.Matrix;

/**
 * The enclosure that the ladder reached, and how.
 *
 * @param bits the working precision of the rung, or zero for exact arithmetic
 * @param vector whether the Vector API formed the matrix products
 * @param cutShort whether time or memory ended the climb before it met its goal
 */
record Climb(
        Matrix enclosure,
        Rung rung,
        int bits,
        int degree,
        int squarings,
        boolean balanced,
        boolean vector,
        boolean cutShort) {
    static Climb byStructure(Matrix enclosure, int bits) {
        return new Climb(enclosure, Rung.STRUCTURE, bits, 0, 0, false, false, false);
    }

    Climb with(Matrix other, boolean otherCutShort) {
        return new Climb(other, rung, bits, degree, squarings, balanced, vector, cutShort || otherCutShort);
    }
}
