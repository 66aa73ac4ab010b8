package syslens.expm.auto;

/** The ways to enclose an exponential, from the cheapest. */
enum Rung {
    STRUCTURE("structure"),
    SPLIT_PRODUCTS("split products"),
    ENTRYWISE("double-double with entrywise radii"),
    CHANGE_OF_BASIS("split products in a Lyapunov basis"),
    BIG_BALLS("big balls"),
    BIG_BALLS_IN_BASIS("big balls in a Lyapunov basis"),
    BIG_ENTRYWISE("big balls with entrywise radii"),
    SENSITIVITY("the midpoint and its sensitivity");

    private final String label;

    Rung(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
