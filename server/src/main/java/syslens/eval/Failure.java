package syslens.eval;

import java.util.function.Supplier;
import syslens.math.Budget;
import syslens.math.MathException;
import syslens.syntax.Diagnostic;
import syslens.syntax.Fix;
import syslens.syntax.Span;

/** Ends the evaluation of a statement with a located error. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public Failure(Diagnostic diagnostic) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    public Failure(String code, String message, Span span) {
        this(Diagnostic.error(code, message, span));
    }

    /** Runs {@code work}, and locates at {@code span} any refusal of the mathematics. */
    public static <T> T locating(Span span, Supplier<T> work) {
        try {
            return work.get();
        } catch (MathException refusal) {
            throw of(refusal, span);
        }
    }

    static Failure of(MathException refusal, Span span) {
        String advice = refusal.code().equals(Budget.TIME_LIMIT)
                ? " To allow more, write '@timeout SECONDS' above the statement."
                : "";
        return new Failure(refusal.code(), refusal.getMessage() + advice, span);
    }

    /** This failure of another statement, as the error of the place that needed that statement. */
    Failure seenFrom(Span use) {
        return new Failure(Diagnostic.error(diagnostic.code(), diagnostic.message(), use)
                .withRelated(diagnostic.span(), "It arises here."));
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    public Failure withFix(Fix fix) {
        return new Failure(diagnostic.withFix(fix));
    }
}
