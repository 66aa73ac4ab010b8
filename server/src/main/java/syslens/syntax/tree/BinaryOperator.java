package syslens.syntax.tree;

/** An operator between two operands, from the loosest binding to the tightest. */
public enum BinaryOperator {
    OR("||"),
    AND("&&"),
    ELEMENT_OR("|"),
    ELEMENT_AND("&"),
    EQUAL("=="),
    NOT_EQUAL("~="),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    LEFT_DIVIDE("\\"),
    ELEMENT_MULTIPLY(".*"),
    ELEMENT_DIVIDE("./"),
    ELEMENT_LEFT_DIVIDE(".\\"),
    POWER("^"),
    ELEMENT_POWER(".^");

    private final String symbol;

    BinaryOperator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isComparison() {
        return compareTo(EQUAL) >= 0 && compareTo(GREATER_OR_EQUAL) <= 0;
    }
}
