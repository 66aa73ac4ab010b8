package syslens.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** Assertions on text whose failures show the whole text. */
public final class TextAssertions {
    private TextAssertions() {}

    public static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "Expected <" + part + "> in <" + text + ">");
        }
    }
}
