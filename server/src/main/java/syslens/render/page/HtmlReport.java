package syslens.render.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import syslens.eval.Evaluation;
import syslens.eval.Outcome;
import syslens.eval.Result;
import syslens.render.digits.Figures;
import syslens.render.plot.SvgPlot;
import syslens.render.plot.Theme;
import syslens.render.text.Lines;
import syslens.render.text.Position;
import syslens.render.text.Xml;
import syslens.render.typeset.MathMl;
import syslens.render.value.Captions;
import syslens.syntax.Diagnostic;
import syslens.syntax.SourceFile;

/** A file and its results as one page, with no script and nothing to fetch. */
public final class HtmlReport {
    private static final int DIGITS = 8;
    private static final int GRID_SIDE = 60;
    private static final int LONGEST_SOURCE = 20_000;

    private static final int LONGEST_OPEN_TEXT = 400;
    private static final int SUMMARY_WIDTH = 50;

    private final StringBuilder html = new StringBuilder();
    private final SourceFile source;

    private HtmlReport(SourceFile source) {
        this.source = source;
    }

    public static String of(String title, Evaluation evaluation) {
        HtmlReport report = new HtmlReport(evaluation.file());
        report.addStatements(evaluation);
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>%1$s</title>
                <style>
                %2$s</style>
                </head>
                <body>
                <h1>%1$s</h1>
                %3$s<footer><span class="exact">exact</span> has no approximation in it. <span class="certified">certified</span> has a proven
                bound on its absolute error, before rounding to the digits shown. <span class="estimated">estimated</span> is not proven.
                Digits that are grey or in square brackets are not supported by the bound.</footer>
                </body>
                </html>
                """.formatted(Xml.escape(title), styleSheet(), report.html);
    }

    private static String styleSheet() {
        try (InputStream stream = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Each statement comes with the comments above it and the rest of its last line. */
    private void addStatements(Evaluation evaluation) {
        List<Diagnostic> diagnostics = evaluation.diagnostics();
        List<Outcome> outcomes = evaluation.outcomes();
        int start = 0;
        int reported = 0;
        for (int k = 0; k < outcomes.size() || start < source.text().length() || reported < diagnostics.size(); k++) {
            int end = k < outcomes.size() ? end(outcomes, k) : source.text().length();
            String text = source.text().substring(start, end).strip();
            html.append("<section>");
            if (!text.isEmpty()) {
                element("pre", "source", Lines.clip(text, LONGEST_SOURCE));
            }
            for (Outcome.Named named : k < outcomes.size() ? outcomes.get(k).results() : List.<Outcome.Named>of()) {
                addResult(Objects.requireNonNullElse(named.name(), ""), named.result());
            }
            for (;
                    reported < diagnostics.size()
                            && (k >= outcomes.size()
                                    || diagnostics.get(reported).span().start() <= end);
                    reported++) {
                Diagnostic diagnostic = diagnostics.get(reported);
                String severity = diagnostic.severity().label();
                element(
                        "p",
                        "problem " + severity,
                        "Line " + Position.of(source, diagnostic.span().start()).line() + ", " + severity + ": "
                                + diagnostic.message());
            }
            html.append("</section>\n");
            start = end;
        }
    }

    private int end(List<Outcome> outcomes, int index) {
        int end = outcomes.get(index).statement().span().end();
        int lineEnd = source.lines().lineSpan(source.lines().line(end)).end();
        int next = index + 1 < outcomes.size()
                ? outcomes.get(index + 1).statement().fullSpan().start()
                : lineEnd;
        return Math.max(end, Math.min(lineEnd, next));
    }

    private void addResult(String name, Result result) {
        if (Captions.declaration(name, result).isPresent()) {
            return;
        }
        Views.Captioned shown =
                new Views(new MathMl(), Figures.of(result, DIGITS), GRID_SIDE, GRID_SIDE).captioned(result);
        html.append("<div class=\"result\">");
        if (!name.isEmpty()) {
            element("span", "name", name + " =");
        }
        add(shown.view());
        html.append("</div><p class=\"caption\">");
        element("span", result.trust().label(), result.trust().label());
        html.append(' ').append(Xml.escape(shown.caption()));
        html.append(Captions.details(result).entrySet().stream()
                .map(detail -> Xml.escape(detail.getKey() + ": " + detail.getValue()))
                .collect(Collectors.joining(Captions.SEPARATOR, "<br>", "")));
        html.append("</p>");
    }

    private void add(View view) {
        html.append("<div class=\"value\">");
        if (view instanceof View.Mathematics mathematics) {
            html.append("<math displaystyle=\"true\">")
                    .append(mathematics.markup())
                    .append("</math>");
        } else if (view instanceof View.Text text) {
            addText(text.text());
        } else if (view instanceof View.Chart chart) {
            html.append(SvgPlot.large(chart.plot(), Theme.UNKNOWN));
        } else if (view instanceof View.Rows table) {
            addTable("rows", table.header(), table.rows());
        } else if (view instanceof View.Grid grid) {
            addGrid(grid);
        } else if (view instanceof View.Fields fields) {
            addFields(fields.fields());
        }
        html.append("</div>");
    }

    private void addText(String text) {
        boolean folded = text.length() > LONGEST_OPEN_TEXT;
        html.append(folded ? "<details><summary>" + Xml.escape(Lines.clip(text, SUMMARY_WIDTH)) + "</summary>" : "");
        html.append(Xml.escape(text)).append(folded ? "</details>" : "");
    }

    private void addGrid(View.Grid grid) {
        boolean whole = grid.rows() <= GRID_SIDE && grid.columns() <= GRID_SIDE;
        html.append("<details><summary>")
                .append(grid.rows())
                .append('x')
                .append(grid.columns())
                .append(" matrix");
        html.append(whole ? "" : " (shortened; syslens export writes all of it)")
                .append("</summary>");
        addTable("grid", List.of(), grid.entries());
        html.append("</details>");
    }

    private void addFields(List<View.Field> fields) {
        html.append("<table class=\"fields\">");
        for (View.Field field : fields) {
            html.append("<tr>");
            element("th", "name", field.name());
            html.append("<td>");
            add(field.view());
            html.append("</td>");
            element("td", "note", field.note());
            html.append("</tr>");
        }
        html.append("</table>");
    }

    private void addTable(String kind, List<String> header, List<List<String>> rows) {
        html.append("<table class=\"").append(kind).append("\">");
        addRow("th", header);
        rows.forEach(row -> addRow("td", row));
        html.append("</table>");
    }

    private void addRow(String tag, List<String> cells) {
        html.append("<tr>");
        cells.forEach(cell -> html.append('<')
                .append(tag)
                .append('>')
                .append(Xml.escape(cell))
                .append("</")
                .append(tag)
                .append('>'));
        html.append("</tr>\n");
    }

    private void element(String tag, String kind, String text) {
        html.append("<" + tag + " class=\"" + kind + "\">")
                .append(Xml.escape(text))
                .append("</" + tag + ">");
    }
}
