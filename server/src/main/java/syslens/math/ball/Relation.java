package syslens.math.ball;

import syslens.math.MathException;

/** A comparison between two numbers. */
public enum Relation {
    EQUAL("=="),
    NOT_EQUAL("~="),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">=");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isOrder() {
        return this != EQUAL && this != NOT_EQUAL;
    }

    /** Whether it holds when the left side less the right has this sign. */
    public boolean holds(int sign) {
        return switch (this) {
            case EQUAL -> sign == 0;
            case NOT_EQUAL -> sign != 0;
            case LESS -> sign < 0;
            case LESS_OR_EQUAL -> sign <= 0;
            case GREATER -> sign > 0;
            case GREATER_OR_EQUAL -> sign >= 0;
        };
    }

    /** Decided only if every pair of numbers in the two enclosures gives the same answer. */
    public Verdict decide(Real left, Real right) {
        Real difference = left.subtract(right);
        if (difference.isPositive() || difference.isNegative()) {
            return Verdict.of(holds(difference.isPositive() ? 1 : -1));
        }
        return difference.isZero() ? Verdict.of(holds(0)) : Verdict.UNDECIDED;
    }

    /**
     * The same for complex numbers.
     *
     * @throws MathException if an order is asked of a number that is proven not to be real
     */
    public Verdict decide(Scalar left, Scalar right) {
        if (isOrder()) {
            if (!left.im().containsZero() || !right.im().containsZero()) {
                throw new MathException(
                        "complex-order", "Complex numbers have no order. Compare their real(...) or abs(...).");
            }
            return decide(left.re(), right.re());
        }
        Verdict equal = EQUAL.decide(left.re(), right.re()).and(EQUAL.decide(left.im(), right.im()));
        return this == EQUAL ? equal : equal.not();
    }
}
