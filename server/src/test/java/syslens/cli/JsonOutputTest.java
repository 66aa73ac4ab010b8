package syslens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static syslens.testing.TextAssertions.assertContains;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonOutputTest {
    private final Path file;

    JsonOutputTest(@TempDir Path folder) {
        file = folder.resolve("a.sys");
    }

    private JsonObject last(String text) throws IOException {
        Terminal run = Terminal.run("eval", "--json", "--timings", Files.writeString(file, text));
        assertEquals(0, run.status(), run.out());
        List<JsonElement> results = JsonParser.parseString(run.out())
                .getAsJsonObject()
                .getAsJsonArray("results")
                .asList();
        return results.get(results.size() - 1).getAsJsonObject();
    }

    @Test
    void eachFileGetsOneLineWhateverItsErrors() throws IOException {
        Terminal run = Terminal.run(
                "eval",
                "--json",
                Files.writeString(file, "\n@digits 5\nx = 1/3\ny =  1/0"),
                file.resolveSibling("absent.sys"));
        List<String> lines = run.out().lines().toList();
        assertEquals(new Terminal(1, run.out(), ""), run);
        assertEquals(2, lines.size());
        assertContains(
                lines.get(0),
                "{\"format\":1,\"file\":",
                "\"results\":[{\"name\":\"x\",\"line\":3,\"value\":\"1/3\",\"trust\":\"exact\",\"bound\":\"0\",\"method\":\"arithmetic\",\"details\":{}}]",
                "{\"severity\":\"error\",\"code\":\"division-by-zero\",\"message\":",
                "\"line\":4,\"column\":");
        assertContains(lines.get(1), "\"results\":[]", "unreadable-file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [1 0.5; -inf 2]            | [['1','0.5'],['-inf','2']]
            zeros(3, 0)                | []
            -0.5 + 1.32i               | '-0.5+1.32i'
            1.2e-400                   | '1.2e-400'
            [1 2] < 2                  | [[true,false]]
            (s + 1)/(s^2 + 2)          | '(s + 1)/(s^2 + 2)'
            tf([1 1], [1 2 1])         | '(s + 1)/(s^2 + 2*s + 1)'
            ss(-1, 2, 3, 0)            | {A:'-1',B:'2',C:'3',D:'0',E:'1',x0:'0',Ts:null}
            step(tf(1, [1 0], 1), 0:1) | {t:['0','1'],y:['0','1']}
            """)
    void writesEachKindOfValue(String expression, String expected) throws IOException {
        assertEquals(JsonParser.parseString(expected), last(expression).get("value"));
    }

    @Test
    void carriesSampleTimesNominalValuesTimingsAndPlots() throws IOException {
        assertEquals(
                JsonParser.parseString("{Ts:'0.1'}"), last("tf(1, [1 2], 0.1)").get("details"));
        JsonObject nominal = last("param k = 1\nexpm([0 k; 0 0])");
        assertEquals(JsonParser.parseString("{k:'1'}"), nominal.get("at"));
        assertTrue(nominal.get("name").isJsonNull() && nominal.get("ms").getAsDouble() > 0);
        JsonObject plot = last("step(1/(s + 1))").getAsJsonObject("value");
        assertEquals("step", plot.get("plot").getAsString());
        assertTrue(
                plot.getAsJsonArray("curves").get(0).getAsJsonObject().keySet().containsAll(Set.of("label", "x", "y")));
    }

    /** The references are from mpmath, at 90 digits. */
    @ParameterizedTest
    @CsvSource({
        "exp(1), 2.718281828459045235360287471352662497757247093699959574966967627724076630353547594571382",
        "sqrt(2)/1e30, 1.414213562373095048801688724209698078569671875376948073176679737990732478462107038850388e-30"
    })
    void theBoundCoversThePrintedDigits(String expression, BigDecimal truth) throws IOException {
        JsonObject result = last(expression);
        BigDecimal error = result.get("value").getAsBigDecimal().subtract(truth).abs();
        BigDecimal bound = result.get("bound").getAsBigDecimal();
        assertTrue(error.compareTo(bound) <= 0 && bound.compareTo(truth.movePointLeft(40)) < 0, result::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/3 - 2i/7",
                "-1i/3",
                "2^-80",
                "1e30 + 1",
                "(2i*s - 1/3)/(s^2 + 0.1)",
                "-exp(-t/2)*cos(3*t)/7 + t^2"
            })
    void exactStringsReadBack(String expression) throws IOException {
        String printed = last(expression).get("value").getAsString();
        assertEquals(
                "0",
                last("(" + printed + ") - (" + expression + ")").get("value").getAsString(),
                printed);
    }

    @Test
    void aMatrixTooLargeToPrintIsAnErrorAndNotAHang() throws IOException {
        Terminal run = Terminal.run("eval", "--json", Files.writeString(file, "I = eye(90000)\nx = 1"));
        assertContains(run.out(), "\"name\":\"x\"", "too-large");
    }
}
