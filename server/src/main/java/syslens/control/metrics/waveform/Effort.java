package syslens.control.metrics.waveform;

import syslens.math.Budget;

/**
 * Counts the work of one search, in terms evaluated in doubles. A count, unlike a clock, gives the same answer on every
 * machine. A search that runs out answers with a wider enclosure.
 */
final class Effort {
    /** The cost of a term at the working precision: for its value, and for its Taylor series. */
    static final int PRECISE_VALUE = 15;

    static final int PRECISE_SERIES = 80;

    private static final long LIMIT = 400_000;

    private long spent;

    /** Thrown when the work allowed is done, with the stretch that was about to be examined. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Stretch stretch;

        private Exhausted(Stretch stretch) {
            super(null, null, false, false);
            this.stretch = stretch;
        }

        Stretch stretch() {
            return stretch;
        }
    }

    /** Allows a little more work after it has run out, to make the best of an unfinished search. */
    void extend() {
        spent = LIMIT - LIMIT / 8;
    }

    void spend(long units, Stretch on) {
        Budget.check();
        spent += units + 2;
        if (spent > LIMIT) {
            throw new Exhausted(on);
        }
    }
}
