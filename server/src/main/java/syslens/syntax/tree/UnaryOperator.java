package syslens.syntax.tree;

/** An operator with one operand. The transposes follow it; the others precede it. */
public enum UnaryOperator {
    PLUS("+"),
    NEGATE("-"),
    NOT("~"),
    CONJUGATE_TRANSPOSE("'"),
    TRANSPOSE(".'");

    private final String symbol;

    UnaryOperator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
