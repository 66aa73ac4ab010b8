package syslens.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Turns a file's bytes into text: UTF-8, UTF-16 or UTF-32 with a byte-order mark, UTF-16 without one, or UTF-8 in which
 * any invalid byte is read as Windows-1252. It never fails; the {@link Parser} refuses binary and oversized text.
 */
public final class SourceDecoder {
    /** No encoding takes more than four bytes for a character, so a file cut here is still too long for the parser. */
    private static final int MOST_BYTES = 4 * (SyntaxLimits.FILE_LENGTH + 2);

    private static final int SAMPLE = 4096;

    private SourceDecoder() {}

    public static String read(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            return read(input);
        }
    }

    public static String read(InputStream input) throws IOException {
        return decode(input.readNBytes(MOST_BYTES));
    }

    /** The text, without a byte-order mark. */
    public static String decode(byte[] bytes) {
        String text;
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            text = new String(bytes, Charset.forName("UTF-32"));
        } else if (startsWith(bytes, 0xFF, 0xFE) || looksLikeUtf16(bytes, 1)) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (startsWith(bytes, 0xFE, 0xFF) || looksLikeUtf16(bytes, 0)) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            text = utf8OrWindows1252(bytes);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Whether the start of the text has NUL characters or many other control characters. One stray NUL is a typo. */
    static boolean isBinary(String text) {
        int length = Math.min(text.length(), SAMPLE);
        int nuls = 0;
        int controls = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            nuls += c == 0 ? 1 : 0;
            controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
        }
        return nuls > 1 || controls > 2 + length / 25;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** A model is largely ASCII, so in UTF-16 its zero bytes are many and nearly all in the high halves. */
    private static boolean looksLikeUtf16(byte[] bytes, int highHalf) {
        int units = Math.min(bytes.length, SAMPLE) / 2;
        int highZeros = 0;
        int lowZeros = 0;
        for (int i = 0; i < units; i++) {
            highZeros += bytes[2 * i + highHalf] == 0 ? 1 : 0;
            lowZeros += bytes[2 * i + 1 - highHalf] == 0 ? 1 : 0;
        }
        return 3 * highZeros > units && 10 * lowZeros < highZeros;
    }

    private static String utf8OrWindows1252(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        while (utf8.decode(input, output, true).isError()) {
            output.put(new String(new byte[] {input.get()}, Charset.forName("windows-1252")));
        }
        return output.flip().toString();
    }
}
