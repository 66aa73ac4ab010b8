package syslens.render.monospace;

import syslens.render.text.Lines;

/**
 * How much of a value fits where it is shown.
 *
 * @param width in characters
 * @param rows of a matrix or a table
 * @param stacked whether a fraction is written over a bar, rather than in {@code .sys} syntax
 */
public record Room(int width, int rows, int digits, boolean stacked) {
    /** VS Code's hover is at most 750 by 250 pixels, and must also show the trust line. */
    public static final Room HOVER = new Room(86, 8, 6, false);

    static final Room TERMINAL = new Room(110, 24, 8, false);
    public static final Room UNLIMITED = new Room(Integer.MAX_VALUE / 2, Integer.MAX_VALUE / 2, 16, false);

    private static final int NARROWEST = 40;

    public Room stacking(boolean fractions) {
        return new Room(width, rows, digits, fractions);
    }

    /** What is left beside a label. */
    Room after(String label) {
        return less(Lines.width(label));
    }

    Room less(int columns) {
        return new Room(Math.max(NARROWEST, width - columns), rows, digits, stacked);
    }

    boolean isUnlimited() {
        return rows == UNLIMITED.rows;
    }
}
