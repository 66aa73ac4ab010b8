package syslens.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.testing.TextAssertions.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import syslens.eval.Evaluation;
import syslens.eval.Result;
import syslens.eval.functions.Library;
import syslens.eval.value.RecordValue;
import syslens.eval.value.Value;
import syslens.math.ball.Real;
import syslens.render.digits.Doubt;
import syslens.render.digits.Figures;
import syslens.render.hover.HoverStyle;
import syslens.render.hover.Hovers;
import syslens.render.hover.Inlays;
import syslens.render.monospace.Room;
import syslens.render.plot.Theme;
import syslens.render.text.Lines;
import syslens.render.typeset.Latex;
import syslens.render.value.Shown;
import syslens.render.value.Summary;
import syslens.render.value.Systems;
import syslens.testing.Snapshots;
import syslens.testing.Sys;

class HoversTest {
    private static final HoverStyle RICH = new HoverStyle(true, true, Theme.DARK);

    static Evaluation everyKindOfValue() throws IOException {
        return Sys.run(Files.readString(Snapshots.path("render/values.sys"))).evaluation();
    }

    private static String hover(Shown shown, Evaluation evaluation, HoverStyle style) {
        return Systems.of(shown.result().value())
                .map(system -> Summary.of(system, Systems.nominals(system, evaluation.parameters())))
                .map(summary -> Hovers.system(shown.title(), shown.result(), summary, style))
                .orElseGet(() -> Hovers.result(shown.title(), shown.result(), style));
    }

    @Test
    void hoversWithImages() throws IOException {
        Evaluation evaluation = everyKindOfValue();
        Snapshots.check(
                "render/hovers.md",
                each(evaluation, shown -> hover(shown, evaluation, RICH).replaceAll("base64,[^)]+", "base64,…")));
    }

    @Test
    void hoversAsPlainTextWithTheirInlayHints() throws IOException {
        Evaluation evaluation = everyKindOfValue();
        Snapshots.check(
                "render/hovers.txt",
                each(
                        evaluation,
                        shown -> hover(shown, evaluation, HoverStyle.PLAIN)
                                + Inlays.of(shown.result())
                                        .map(hint -> "\n\ninlay: " + hint)
                                        .orElse("")));
    }

    @Test
    void latex() throws IOException {
        Snapshots.check(
                "render/latex.txt",
                each(
                        everyKindOfValue(),
                        shown -> Lines.clip(
                                Latex.document(shown.title(), shown.result()).strip(), 400)));
    }

    /**
     * Leaves out details, automatic methods and tiny bounds, which change whenever an algorithm improves and are tested
     * with it.
     */
    private static String each(Evaluation evaluation, Function<Shown, String> render) {
        return Shown.all(evaluation).stream()
                .map(shown -> {
                    Result result = shown.result();
                    boolean kept = result.digitsAsked() > 0 || result.details().containsKey("nominal");
                    return kept
                            ? shown
                            : new Shown(
                                    shown.name(),
                                    shown.title(),
                                    shown.line(),
                                    new Result(
                                            result.value(),
                                            result.chosenMethod() ? result.method() : Result.ARITHMETIC,
                                            Map.of(),
                                            result.at(),
                                            result.chosenMethod(),
                                            ""),
                                    shown.outcome());
                })
                .map(shown -> render.apply(shown)
                        .replaceAll("[\\d.]+e-[1-6]\\d\\b(?<=(bound|about|certified to|estimated,) .{1,9})", "TINY"))
                .collect(Collectors.joining("\n\n----\n\n", "", "\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "1.23456789, 1e-30, false, 1.23457",
        "0.5, 1e-30, false, 0.500000",
        "1.23456789, 0.001, false, 1.23",
        "123456.789, 1000, false, 1.2e5",
        "9.9999999, 1e-30, false, 10.0000",
        "0.0001, 0.002, false, 0±0.003",
        "5.2, 3, false, 5±3.3",
        "1.23456789, 0.001, true, 1.23[457]",
        "0.0012345678, 0.1, true, 0.00[123457]",
        "-123.456789, 2, true, -12[3.457]"
    })
    void showsOnlyTheDigitsThatTheBoundSupportsOrMarksTheRest(
            double value, double radius, boolean chosenMethod, String expected) {
        assertEquals(expected, Doubt.bracket(new Figures(6, chosenMethod).real(Real.enclosure(value, 0, radius))));
    }

    @Test
    void textFromAFileStaysText() {
        String hostile = "![x](http://a.invalid) <img src=x> \u001b[2J\n```\n# title";
        Result result = new Result(
                RecordValue.empty().with(hostile, Value.of(hostile), hostile),
                "load",
                Map.of("header", Value.of(hostile)),
                Map.of(),
                false,
                hostile);
        String hover = Hovers.result("m", result, RICH);
        String outsideCode = hover.substring(hover.lastIndexOf("\n````") + 5).replaceAll("\\\\.", "");
        assertTrue(hover.startsWith("````sys\n"), hover);
        assertFalse(outsideCode.matches("(?s).*(<|\\]\\(|://|`|\n#).*"), outsideCode);
        assertFalse(hover.contains("\u001b"), hover);
    }

    @Test
    void aBuiltInShowsItsSignaturesAndDocumentation() {
        assertContains(
                Hovers.builtin(Library.find("load").orElseThrow(), RICH),
                "```sys\nload(file)\n",
                "Reads a data file",
                "Example:");
    }

    @Test
    void aHugeSparseMatrixCostsOnlyItsCorner() {
        String hover = Hovers.result("I", Sys.run("I = eye(90000)").last(), RICH);
        assertContains(hover, "⋮", "…", "90000x90000 sparse matrix", "syslens eval --full");
        assertTrue(hover.lines().allMatch(line -> Lines.width(line) <= Room.HOVER.width()), hover);
    }
}
