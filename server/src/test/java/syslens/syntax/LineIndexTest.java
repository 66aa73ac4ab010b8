package syslens.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineIndexTest {
    private static final String TEXT = "a\r\n𝐀b\r\rc\n";
    private final LineIndex lines = new LineIndex(TEXT);

    @Test
    void eachKindOfBreakEndsALine() {
        assertEquals(
                List.of("a", "𝐀b", "", "c", ""),
                IntStream.range(0, lines.lineCount())
                        .mapToObj(line -> lines.lineSpan(line).of(TEXT))
                        .toList());
        assertEquals("\r\n", lines.lineBreak());
    }

    @Test
    void columnsCountUtf16Units() {
        assertEquals(1, lines.line(TEXT.indexOf('b')));
        assertEquals(2, lines.column(TEXT.indexOf('b')));
        assertEquals(TEXT.indexOf('b'), lines.offset(1, 2));
    }

    @Test
    void positionsOutsideTheTextAreClamped() {
        assertEquals(1, lines.offset(0, 99));
        assertEquals(TEXT.length(), lines.offset(99, 0));
        assertEquals(0, lines.offset(-1, -1));
    }
}
