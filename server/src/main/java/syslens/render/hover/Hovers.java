package syslens.render.hover;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import syslens.control.Plot;
import syslens.control.Series;
import syslens.eval.Result;
import syslens.eval.builtin.Builtin;
import syslens.eval.builtin.Signature;
import syslens.eval.value.PlotValue;
import syslens.eval.value.SeriesValue;
import syslens.eval.value.TextValue;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.render.digits.Figures;
import syslens.render.monospace.PlainText;
import syslens.render.monospace.Room;
import syslens.render.monospace.SystemText;
import syslens.render.monospace.ValueText;
import syslens.render.plot.SvgPlot;
import syslens.render.plot.TextPlot;
import syslens.render.text.Lines;
import syslens.render.text.Markdown;
import syslens.render.value.Brief;
import syslens.render.value.Captions;
import syslens.render.value.Cells;
import syslens.render.value.Charts;
import syslens.render.value.Summary;

/** Hovers: the answer first, then one line for trust, bound and method, then the details. */
public final class Hovers {
    private static final String HOW_TO_SEE_ALL = "Shortened. To see all of it, open the results panel or run ";
    private static final String ABOUT_PARAMETERS =
            "Rational operations keep it as a symbol. Where a number is needed, its nominal value is used.";
    private static final String FULL_COMMAND = "syslens eval --full";

    /** The lines of an answer, with its two fences, below which one more line still shows in VS Code. */
    private static final int VISIBLE_LINES = 13;

    /** Two columns of such numbers just fit. */
    private static final int MOST_DIGITS_IN_COLUMNS = 30;

    private final HoverStyle style;
    private final List<String> paragraphs = new ArrayList<>();

    private Hovers(HoverStyle style) {
        this.style = style;
    }

    /** The hover of a value; {@code title} is its name or its source text, or empty. */
    public static String result(String title, Result result, HoverStyle style) {
        Hovers hover = new Hovers(style);
        Optional<String> declaration = Captions.declaration(title, result);
        if (declaration.isPresent()) {
            hover.addBlock(List.of(declaration.get()));
            return hover.paragraphs.get(0) + "\n\n" + ABOUT_PARAMETERS;
        }
        Value value = result.value();
        boolean loneNumber = Cells.of(value)
                .filter(cells -> cells.isScalar() && cells.numeric())
                .isPresent();
        Figures figures =
                Figures.of(result, Room.HOVER.digits()).withAtMost(loneNumber ? Limits.DIGITS : MOST_DIGITS_IN_COLUMNS);
        Charts.of(value)
                .filter(plot -> hover.showsImages())
                .ifPresentOrElse(
                        hover::addPlot,
                        () -> hover.addBlock(
                                new ValueText(figures, hover.room()).of(title, value),
                                value instanceof PlotValue ? "text" : "sys"));
        return hover.finish(result, figures);
    }

    /** The hover of a result that serves as a system. */
    public static String system(String title, Result result, Summary summary, HoverStyle style) {
        Hovers hover = new Hovers(style);
        Figures figures = Figures.of(result, Room.HOVER.digits());
        hover.addBlock(new SystemText(figures, hover.room()).of(title, result.value(), summary));
        return hover.finish(result, figures);
    }

    /** The signatures, documentation and example of a built-in. */
    public static String builtin(Builtin builtin, HoverStyle style) {
        Hovers hover = new Hovers(style);
        hover.addBlock(builtin.signatures().stream().map(Signature::text).toList());
        hover.paragraphs.add(builtin.documentation());
        if (!builtin.methods().isEmpty()) {
            hover.paragraphs.add(
                    "Methods: " + builtin.methods().stream().map(hover::code).collect(Collectors.joining(", ")));
        }
        if (!builtin.example().isEmpty()) {
            hover.paragraphs.add("Example:");
            hover.addBlock(builtin.example().lines().toList());
        }
        return String.join("\n\n", hover.paragraphs);
    }

    private Room room() {
        return Room.HOVER.stacking(showsImages());
    }

    private String finish(Result result, Figures figures) {
        boolean tall = showsImages() && paragraphs.get(0).lines().count() > VISIBLE_LINES;
        addTrust(result, figures.admissions());
        if (tall) {
            // The label would be out of sight below, and no value may be read without it.
            Collections.rotate(paragraphs, 1);
        }
        if (!result.note().isEmpty()) {
            paragraphs.add(text(result.note()));
        }
        if (Charts.of(result.value()).isEmpty()) {
            Stream.concat(Charts.inDetails(result).stream(), Charts.inFields(result.value()))
                    .limit(1)
                    .forEach(this::addPlot);
        }
        addDetails(result);
        return String.join("\n\n", paragraphs);
    }

    private void addTrust(Result result, Figures.Admissions admissions) {
        String label = result.trust().label();
        String rest = Captions.joined(Captions.afterLabel(result), Captions.shown(result.value(), admissions));
        List<String> lines = new ArrayList<>();
        lines.add(Captions.joined(style.markdown() ? "**" + label + "**" : label, text(rest)));
        if (showsImages()
                && result.value() instanceof SeriesValue samples
                && Charts.of(samples).isPresent()) {
            lines.add(lastSample(samples.series()));
        }
        if (admissions.hasMarkedDigits()) {
            lines.add(text(PlainText.MARK_LEGEND));
        }
        if (admissions.isElided()) {
            lines.add(HOW_TO_SEE_ALL + code(FULL_COMMAND) + ".");
        }
        addLines(lines);
    }

    private void addDetails(Result result) {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, String> detail : Captions.details(result).entrySet()) {
            boolean words = result.details().get(detail.getKey().replace(' ', '_')) instanceof TextValue;
            lines.add(text(detail.getKey()) + ": " + (words ? text(detail.getValue()) : code(detail.getValue())));
        }
        addLines(Lines.packed(lines, Captions.SEPARATOR, Room.HOVER.width()));
    }

    private String lastSample(Series series) {
        int last = series.points().size() - 1;
        String value = new Brief(new Figures(Room.HOVER.digits(), false), Room.HOVER.width() / 2)
                .of(Value.of(series.values().get(last)));
        return Brief.count(last + 1L, "sample") + "; at "
                + code(series.variable() + " = "
                        + Captions.number(series.points().get(last))) + " the last is " + code(value) + ".";
    }

    private void addPlot(Plot plot) {
        if (showsImages()) {
            byte[] svg = SvgPlot.small(plot, style.theme()).getBytes(StandardCharsets.UTF_8);
            paragraphs.add("![" + text(plot.kind()) + " plot](data:image/svg+xml;base64,"
                    + Base64.getEncoder().encodeToString(svg) + ")");
        } else {
            addBlock(TextPlot.of(plot), "text");
        }
    }

    private void addBlock(List<String> lines) {
        addBlock(lines, "sys");
    }

    private void addBlock(List<String> lines, String language) {
        String text = String.join("\n", lines);
        paragraphs.add(style.markdown() ? Markdown.block(language, text) : text);
    }

    private void addLines(List<String> lines) {
        if (!lines.isEmpty()) {
            paragraphs.add(String.join(style.markdown() ? "  \n" : "\n", lines));
        }
    }

    private boolean showsImages() {
        return style.markdown() && style.images();
    }

    private String text(String text) {
        return style.markdown() ? Markdown.escape(text) : Lines.printable(text);
    }

    private String code(String text) {
        return style.markdown() ? Markdown.code(text) : text;
    }
}
