package syslens.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
    private static final String TEXT = "# Dämpfung – 5 µs\r\nζ = 0.7\r\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkChoosesTheEncoding(String encoding) {
        assertEquals(TEXT, SourceDecoder.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(encoding))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsRecognisedWithoutAMark(String encoding) {
        assertEquals(TEXT, SourceDecoder.decode(TEXT.getBytes(Charset.forName(encoding))));
    }

    @Test
    void aWindowsCommentLeavesTheUtf8AroundItIntact() {
        byte[] bytes = "ζ = 1 # ? ?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 3] = (byte) 0x96;
        bytes[bytes.length - 1] = (byte) 0xE4;
        assertEquals("ζ = 1 # – ä", SourceDecoder.decode(bytes));
    }

    @Test
    void anEmptyFileIsEmptyText() {
        assertEquals("", SourceDecoder.decode(new byte[0]));
    }

    @Test
    void aBinaryFileGetsOneMessage() {
        byte[] driver = Arrays.copyOf(new byte[] {'M', 'Z', (byte) 0x90, 0, 3, 0, 0, 0, 4}, 512);
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        for (byte[] bytes : List.of(driver, noise)) {
            SourceFile file = Parser.parse(SourceDecoder.decode(bytes));
            assertEquals(
                    List.of("binary-file"),
                    file.diagnostics().stream().map(Diagnostic::code).toList());
            assertEquals(List.of(), file.statements());
        }
    }
}
