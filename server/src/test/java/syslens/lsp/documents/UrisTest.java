package syslens.lsp.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrisTest {
    @ParameterizedTest
    @CsvSource({
        "file:///c%3A/My%20Models/a.sys, file:///C:/My Models/a.sys",
        "file:/home/a.sys, file://localhost/home/a.sys",
        "file:///a%2Bb/%CF%89.sys, file:///a+b/ω.sys",
        "file:///100%25/a.sys, file:///100%/a.sys",
        "file://SERVER/share/a.sys, file://server/share/a.sys"
    })
    void spellingsOfOneFileHaveOneKey(String one, String other) {
        assertEquals(Uris.key(one), Uris.key(other));
    }

    @Test
    void otherFilesHaveOtherKeys() {
        assertNotEquals(Uris.key("file:///a/B.sys"), Uris.key("file:///a/b.sys"));
        assertNotEquals(Uris.key("git:/a.sys"), Uris.key("file:/a.sys"));
    }

    @Test
    void onlyAFileHasAPath() {
        Path file = Path.of("my #1 50%+.sys").toAbsolutePath();
        assertEquals(Optional.of(file), Uris.path(file.toUri().toString()));
        assertEquals("my #1 50%+.sys", Uris.name(file.toUri().toString()));
        assertEquals(Optional.empty(), Uris.path("untitled:Untitled-1"));
        assertEquals(Optional.empty(), Uris.path("file:///a%00b.sys"));
    }
}
