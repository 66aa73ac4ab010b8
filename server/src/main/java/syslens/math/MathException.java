package syslens.math;

/** A refusal that the input caused, with a stable kebab-case code and a message in the user's words. */
public class MathException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    public MathException(String code, String message) {
        super(message);
        this.code = code;
    }

    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
