package syslens.render.monospace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import syslens.eval.Result;
import syslens.eval.value.Value;
import syslens.render.digits.Figures;
import syslens.render.text.Lines;
import syslens.render.value.Brief;
import syslens.render.value.Captions;

/** Results as text for a terminal. */
public final class PlainText {
    public static final String MARK_LEGEND = "~ marks digits that the bound does not support.";

    private PlainText() {}

    /** The value under its title, then its trust line and its details. A large value is elided, and says so. */
    public static String result(String title, Result result) {
        return result(title, result, Room.TERMINAL, "Shortened; syslens eval --full prints all of it.");
    }

    /** The same with every entry, to 16 digits or as many as were asked for. */
    public static String fullResult(String title, Result result) {
        return result(title, result, Room.UNLIMITED, "");
    }

    public static String value(Value value) {
        return String.join(
                "\n", new ValueText(new Figures(Room.TERMINAL.digits(), false), Room.TERMINAL).of("", value));
    }

    private static String result(String title, Result result, Room room, String howToSeeAll) {
        Optional<String> declaration = Captions.declaration(title, result);
        if (declaration.isPresent()) {
            return declaration.get();
        }
        Figures figures = Figures.of(result, room.digits());
        List<String> lines = new ArrayList<>(new ValueText(figures, room).of(title, result.value()));
        List<String> notes = new ArrayList<>();
        notes.add(Captions.joined(Captions.of(result), Captions.shown(result.value(), figures.admissions())));
        if (figures.admissions().hasMarkedDigits()) {
            notes.add(MARK_LEGEND);
        }
        if (figures.admissions().isElided() && !howToSeeAll.isEmpty()) {
            notes.add(howToSeeAll);
        }
        List<String> details = new ArrayList<>();
        Captions.details(result, new Brief(new Figures(room.digits(), false), 2 * room.width()))
                .forEach((name, text) -> details.add(name + ": " + text));
        notes.addAll(Lines.packed(details, Captions.SEPARATOR, Room.HOVER.width()));
        notes.forEach(note -> lines.add("  # " + Lines.printable(note)));
        return String.join("\n", lines);
    }
}
