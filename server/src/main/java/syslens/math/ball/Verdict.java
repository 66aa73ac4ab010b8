package syslens.math.ball;

/** What enclosures can say about a claim. */
public enum Verdict {
    FALSE,
    /** The enclosures allow both answers. */
    UNDECIDED,
    TRUE;

    public static Verdict of(boolean holds) {
        return holds ? TRUE : FALSE;
    }

    public Verdict and(Verdict other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Verdict or(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Verdict not() {
        return this == UNDECIDED ? this : of(this == FALSE);
    }
}
