package syslens.render.plot;

import java.util.List;

/** Colours that stand out on a theme's background. The curves' follow Okabe and Ito's for colour-blind readers. */
record Palette(String background, String text, String frame, String grid, List<String> curves) {
    private static final List<String> ON_LIGHT =
            List.of("#0072b2", "#d55e00", "#009e73", "#b5508c", "#b07c00", "#3a9fd8", "#555555");
    private static final List<String> ON_DARK =
            List.of("#56b4e9", "#f5924b", "#2fc79b", "#e592c1", "#f0e442", "#9d9dff", "#cccccc");

    static Palette of(Theme theme) {
        return switch (theme) {
            case LIGHT -> new Palette("none", "#333333", "#858585", "#dedede", ON_LIGHT);
            case DARK -> new Palette("none", "#d4d4d4", "#8c8c8c", "#404040", ON_DARK);
            case UNKNOWN -> new Palette("#ffffff", "#333333", "#858585", "#e4e4e4", ON_LIGHT);
        };
    }

    String curve(int index) {
        return curves.get(index % curves.size());
    }
}
