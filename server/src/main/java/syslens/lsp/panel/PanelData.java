package syslens.lsp.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import syslens.eval.Parameter;
import syslens.eval.Result;
import syslens.render.page.Views;
import syslens.render.value.Captions;
import syslens.syntax.tree.Statement;

/**
 * The answer of {@code syslens.results}. The client's {@code protocol.ts} describes each member.
 *
 * @param state as in the {@code syslens/status} notification
 */
public record PanelData(String state, List<Slider> parameters, List<Item> items) {
    /** A parameter, with the value that the file gives it. */
    public record Slider(
            String name,
            double nominal,
            @Nullable Double low,
            @Nullable Double high) {}

    /** A card of the panel. An added expression has no line. */
    public record Item(
            String key,
            String title,
            @Nullable Integer line,
            @Nullable Map<String, ?> view,
            @Nullable String trust,
            @Nullable String caption,
            @Nullable Nominal nominal,
            List<Detail> details,
            List<Problem> problems) {}

    /** The value of a formula where the sliders stand. */
    public record Nominal(String caption, Map<String, ?> view) {}

    /** A fact about how a result was reached. */
    public record Detail(String name, String text) {}

    /** A diagnostic without its place. */
    public record Problem(String severity, String message) {}

    /** @param declared the parameters as the file has them, whatever the scenario makes of them */
    public static PanelData of(String state, List<Parameter> declared, Scenario scenario) {
        List<Item> items = new ArrayList<>();
        scenario.entries().forEach((key, entry) -> {
            boolean isSlider = entry.statement() instanceof Statement.Parameter
                    && entry.problems().isEmpty();
            if (!isSlider) {
                int line = scenario.evaluation()
                        .file()
                        .lines()
                        .line(entry.statement().span().start());
                items.add(item(
                        key,
                        entry,
                        scenario.added().containsValue(entry) ? null : line,
                        scenario.evaluation().parameters()));
            }
        });
        List<Slider> sliders = declared.stream()
                .map(PanelData::slider)
                .filter(slider -> Double.isFinite(slider.nominal))
                .toList();
        return new PanelData(state, sliders, items);
    }

    private static Slider slider(Parameter parameter) {
        return new Slider(
                parameter.name(),
                parameter.nominal().doubleValue(),
                parameter
                        .range()
                        .map(range -> range.lower().doubleValue())
                        .filter(Double::isFinite)
                        .orElse(null),
                parameter
                        .range()
                        .map(range -> range.upper().doubleValue())
                        .filter(Double::isFinite)
                        .orElse(null));
    }

    private static Item item(String key, Entry entry, @Nullable Integer line, List<Parameter> parameters) {
        Optional<Result> result = entry.result();
        Optional<Views.Captioned> shown = result.map(Views::of);
        return new Item(
                key,
                entry.title(),
                line,
                shown.map(Views.Captioned::view).map(ViewData::of).orElse(null),
                result.map(found -> found.trust().label()).orElse(null),
                shown.map(Views.Captioned::caption).orElse(null),
                result.flatMap(found -> Nominals.of(found, parameters))
                        .map(value -> new Nominal(
                                Captions.of(value), ViewData.of(Views.of(value).view())))
                        .orElse(null),
                result.map(Captions::details).orElse(Map.of()).entrySet().stream()
                        .map(detail -> new Detail(detail.getKey(), detail.getValue()))
                        .toList(),
                entry.problems().stream()
                        .map(problem -> new Problem(problem.severity().label(), problem.message()))
                        .toList());
    }
}
