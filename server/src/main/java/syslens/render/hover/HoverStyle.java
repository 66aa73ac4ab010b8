package syslens.render.hover;

import syslens.render.plot.Theme;

/** What a client can show. One without images gets plots as text and formulas in {@code .sys} syntax. */
public record HoverStyle(boolean markdown, boolean images, Theme theme) {
    public static final HoverStyle PLAIN = new HoverStyle(false, false, Theme.UNKNOWN);
}
