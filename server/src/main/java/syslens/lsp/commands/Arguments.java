package syslens.lsp.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import syslens.lsp.client.Json;
import syslens.lsp.wire.Failures;
import syslens.math.exact.Rational;

/** The one object that a command takes. A member that is missing or malformed is refused by name. */
record Arguments(Json json) {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");

    String text(String name) {
        return json.at(name).text().orElseThrow(() -> Failures.invalid("The command needs the text '" + name + "'."));
    }

    /** A list that may be left out. */
    List<String> texts(String name) {
        return json.at(name).texts();
    }

    int integer(String name) {
        return json.at(name)
                .number()
                .orElseThrow(() -> Failures.invalid("The command needs the number '" + name + "'."))
                .intValue();
    }

    Position position(String name) {
        return new Position(integer(name + ".line"), integer(name + ".character"));
    }

    Range range(String name) {
        return new Range(position(name + ".start"), position(name + ".end"));
    }

    /** A number as text, which is how it stays exact. */
    String decimal(String name) {
        return decimal(name, json.at(name));
    }

    /** An object of decimals that may be left out. */
    Map<String, Rational> decimals(String name) {
        Map<String, Rational> values = new HashMap<>();
        json.at(name).members().forEach((key, value) -> values.put(key, Rational.parse(decimal(key, value))));
        return values;
    }

    private static String decimal(String name, Json value) {
        return value.text()
                .filter(DECIMAL.asMatchPredicate())
                .orElseThrow(
                        () -> Failures.invalid("'" + name + "' must be a decimal number as text, such as \"0.25\"."));
    }
}
