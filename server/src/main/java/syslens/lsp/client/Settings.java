package syslens.lsp.client;

import java.time.Duration;
import syslens.eval.EvaluationOptions;

/**
 * The user's settings: the section {@code syslens} of the editor's configuration.
 *
 * @param timeLimit what one statement may take
 */
public record Settings(
        Trigger evaluation, Duration timeLimit, boolean inlayHints, boolean codeLenses, boolean hoverImages) {
    private static final double LONGEST_LIMIT_SECONDS = 1e8;

    /** When files are evaluated. */
    public enum Trigger {
        ON_SAVE,
        ON_TYPE,
        ON_COMMAND
    }

    /** The protocol does not tell whether a client shows images in hovers, so that goes by its name. */
    static Settings defaultsFor(String clientName) {
        return new Settings(
                Trigger.ON_SAVE, EvaluationOptions.DEFAULTS.timeLimit(), true, true, clientName.contains("Eclipse"));
    }

    /** These settings, changed by the valid entries of a section. */
    Settings with(Json section) {
        Trigger trigger = switch (section.at("evaluation").text().orElse("")) {
            case "onSave" -> Trigger.ON_SAVE;
            case "onType" -> Trigger.ON_TYPE;
            case "onCommand" -> Trigger.ON_COMMAND;
            default -> evaluation;
        };
        Duration limit = section.at("timeLimit")
                .number()
                .filter(seconds -> seconds > 0)
                .map(seconds -> Duration.ofMillis((long) Math.ceil(1000 * Math.min(seconds, LONGEST_LIMIT_SECONDS))))
                .orElse(timeLimit);
        return new Settings(
                trigger,
                limit,
                section.at("inlayHints").flag(inlayHints),
                section.at("codeLenses").flag(codeLenses),
                section.at("hoverImages").flag(hoverImages));
    }
}
