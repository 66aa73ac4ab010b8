package syslens.lsp.client;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** JSON from the client, in which any part may be missing or of the wrong type. */
public record Json(JsonElement element) {
    public static Json of(@Nullable Object value) {
        return new Json(value instanceof JsonElement element ? element : JsonNull.INSTANCE);
    }

    /** The member at a dotted path, such as {@code window.workDoneProgress}; JSON's null if there is none. */
    public Json at(String path) {
        JsonElement found = element;
        for (String name : path.split("\\.", -1)) {
            found = found instanceof JsonObject object ? object.get(name) : null;
        }
        return of(found);
    }

    public boolean isPresent() {
        return !element.isJsonNull();
    }

    public Optional<String> text() {
        return primitive(JsonPrimitive::isString).map(JsonPrimitive::getAsString);
    }

    public Optional<Double> number() {
        return primitive(JsonPrimitive::isNumber).map(JsonPrimitive::getAsDouble);
    }

    public boolean flag(boolean otherwise) {
        return primitive(JsonPrimitive::isBoolean)
                .map(JsonPrimitive::getAsBoolean)
                .orElse(otherwise);
    }

    /** The elements of an array; none if this is anything else. */
    public List<Json> elements() {
        return element.isJsonArray()
                ? element.getAsJsonArray().asList().stream().map(Json::new).toList()
                : List.of();
    }

    /** The strings in an array. */
    public List<String> texts() {
        return elements().stream().flatMap(entry -> entry.text().stream()).toList();
    }

    /** The members of an object; none if this is anything else. */
    public Map<String, Json> members() {
        Map<String, Json> members = new LinkedHashMap<>();
        if (element instanceof JsonObject object) {
            object.asMap().forEach((name, value) -> members.put(name, new Json(value)));
        }
        return members;
    }

    private Optional<JsonPrimitive> primitive(Predicate<JsonPrimitive> isOfType) {
        return element instanceof JsonPrimitive primitive && isOfType.test(primitive)
                ? Optional.of(primitive)
                : Optional.empty();
    }
}
