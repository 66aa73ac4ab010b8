package syslens.math;

/** A warning that comes with a result, with a stable kebab-case code and a message in the user's words. */
public record Caveat(String code, String message) {}
