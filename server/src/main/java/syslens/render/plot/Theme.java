package syslens.render.plot;

/** The background that a picture will be seen on. On an unknown one, a picture brings its own. */
public enum Theme {
    LIGHT,
    DARK,
    UNKNOWN
}
