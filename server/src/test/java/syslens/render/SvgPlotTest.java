package syslens.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.testing.TextAssertions.assertContains;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import syslens.control.Plot;
import syslens.render.plot.SvgPlot;
import syslens.render.plot.TextPlot;
import syslens.render.plot.Theme;

class SvgPlotTest {
    private static Plot plot(Plot.Axis x, Plot.Curve... curves) {
        return new Plot("step", List.of(new Plot.Panel(x, Plot.Axis.linear("Amplitude"), List.of(curves))), 0);
    }

    private static Plot.Curve line(String label, double[] x, double[] y) {
        return new Plot.Curve(label, Plot.Style.LINE, x, y);
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }

    private static List<Element> elements(Document svg, String tag) {
        NodeList nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(k -> (Element) nodes.item(k))
                .toList();
    }

    @Test
    void labelsItsAxesAndKeepsLabelsAsText() throws Exception {
        double[] x = {0.01, 1, 1000};
        Plot plot = plot(
                Plot.Axis.log("Frequency (rad/s)"), line("<b>&", x, new double[] {0, 1, 2}), line("y2", x, x.clone()));
        List<String> texts = elements(parse(SvgPlot.small(plot, Theme.DARK)), "text").stream()
                .map(Element::getTextContent)
                .toList();
        assertTrue(
                texts.containsAll(List.of("Frequency (rad/s)", "Amplitude", "0.01", "10³", "<b>&", "y2")),
                texts::toString);
    }

    @Test
    void aSpikeOfOneSampleSurvivesThinningAtItsPlace() throws Exception {
        double[] x = IntStream.rangeClosed(0, 100_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[25_000] = 1;
        List<Element> paths =
                elements(parse(SvgPlot.small(plot(Plot.Axis.linear("t"), line("", x, y)), Theme.LIGHT)), "path");
        // A quarter of the width of 400, and below the top by a margin of 6 in 112 parts of the height of 150.
        assertContains(paths.get(paths.size() - 1).getAttribute("d"), " 100 8 ");
    }

    @Test
    void manyNoisyCurvesStillFitAHover() {
        Random random = new Random(1);
        double[] x = IntStream.range(0, 3_000).asDoubleStream().toArray();
        Plot.Curve[] curves = new Plot.Curve[40];
        Arrays.setAll(curves, k -> line("y" + k, x, random.doubles(x.length).toArray()));
        String svg = SvgPlot.small(plot(Plot.Axis.linear("t"), curves), Theme.UNKNOWN);
        assertTrue(svg.length() * 4 / 3 < 90_000, () -> svg.length() + " characters");
        assertContains(svg, " more</text>");
    }

    static Stream<double[]> awkwardSamples() {
        return Stream.of(
                new double[0],
                new double[] {0},
                new double[] {5, 5, 5},
                new double[] {1, 1 + 1e-15, 1},
                new double[] {1e-320, 2e-320},
                new double[] {-1e308, 1e308, 1},
                new double[] {1, Double.NaN, 2, Double.POSITIVE_INFINITY, 3});
    }

    @ParameterizedTest
    @MethodSource("awkwardSamples")
    void drawsDegenerateRanges(double[] samples) throws Exception {
        for (Plot.Axis axis : List.of(Plot.Axis.linear("x"), Plot.Axis.log("x"))) {
            Plot plot = plot(axis, line("", samples, samples));
            String svg = SvgPlot.large(plot, Theme.LIGHT);
            assertEquals("svg", parse(svg).getDocumentElement().getTagName());
            assertFalse((svg + TextPlot.of(plot)).matches("(?s).*(NaN|Infinity).*"), svg);
        }
    }
}
